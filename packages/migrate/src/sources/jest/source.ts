import { ts } from 'ts-morph';
import type { Context } from '../../conversion/context.ts';
import { isCallable, isPrimitive, isUntyped } from '../../conversion/flow/types.ts';
import { attempt, type Action, type Reading, type StartOver, type Use } from '../../conversion/model.ts';
import type { Source } from '../../conversion/source.ts';
import { callOf, isAccess, unwrap } from '../../conversion/syntax.ts';
import { fakeTimers, unsupported } from '../pieces.ts';
import { readAssertion, readRecord } from './assertions.ts';
import { chainAfter, isMockMethod, readChain } from './chains.ts';
import { Creations } from './creations.ts';
import { expectName, jestName, type JestName } from './names.ts';
import { withImpliedReset } from './resets.ts';
import { review } from './review.ts';
import { readType } from './types.ts';

const SWEEPS = new Map<string, StartOver['kind'][]>([
  ['clearAllMocks', ['clear']],
  ['resetAllMocks', ['reset']],
  ['restoreAllMocks', ['restore']],
]);

/** jest-mock-extended and vitest-mock-extended, with the mock functions and spies of Jest and Vitest. */
export const jestAndVitest: Source = {
  mention:
    /mock-extended|jest-mock|@vitest\/spy|\b(jest|vi|vitest)\s*\.\s*\w+\s*[(<]|@jest\/globals|['"]vitest['"]/,
  arrangesDouble: true,
  reader(context, reading) {
    const creations = new Creations(context, reading);
    const add = (use: Use | undefined): void => {
      if (use) reading.uses.push(use);
    };
    return node => {
      if (ts.isIdentifier(node)) noteStray(context, reading, node);
      else if (ts.isTypeReferenceNode(node)) {
        const type = readType(context, node);
        if (type) reading.types.push(type);
      } else if (ts.isObjectLiteralExpression(node)) creations.readLiteral(node);
      else if (ts.isPropertyAccessExpression(node)) {
        if (node.name.text === 'mock') add(jestName(context, node) ? undefined : readRecord(context, node));
        else if (isMockMethod(node.name.text) && !jestName(context, node)) add(readMethods(context, node));
      } else if (ts.isCallExpression(node)) {
        const found = jestName(context, node.expression);
        if (found && Creations.isMaker(found)) creations.read(node, found);
        else if (['', 'soft'].includes(expectName(context, node.expression)!))
          add(readAssertion(context, node));
        else if (found) add(readOtherCall(context, reading, node, found));
      }
    };
  },
  review,
  betweenTests: ({ runner }, { engine, node }) => withImpliedReset(runner.betweenTests, engine, node),
};

function readMethods(
  context: Context,
  { expression: subject, name }: ts.PropertyAccessExpression,
): Use | undefined {
  const inner = unwrap(subject);
  if (ts.isCallExpression(inner)) {
    const maker = jestName(context, inner.expression);
    const isChained =
      ts.isPropertyAccessExpression(inner.expression) && isMockMethod(inner.expression.name.text);
    if (isChained || (maker && Creations.isMaker(maker))) return undefined;
  }
  const links = chainAfter(subject);
  // sinon's spies and sinon-chai have this name too, but nothing of Jest's follows it there.
  if (
    name.text === 'calledWith' &&
    links.length === 1 &&
    !ts.isExpressionStatement(links[0]!.node.parent) &&
    /sinon/.test(subject.getSourceFile().text)
  )
    return undefined;
  if (name.text === 'calledWith' && /^(expect|sinon|assert)\b/.test(subject.getText())) return undefined;
  const using = (actions: Action[]): Use => ({
    node: links.at(-1)!.node,
    steps: actions.map(action => ({ subject, level: 'function', action })),
  });
  return attempt(
    () => using(readChain(context, links)),
    problem => ({ ...using([{ kind: 'nothing' }]), problem }),
  );
}

function readOtherCall(
  context: Context,
  reading: Reading,
  node: ts.CallExpression,
  { name, engine, isExtended }: JestName,
): Use | undefined {
  const [subject] = node.arguments;
  const kinds = SWEEPS.get(name);
  if (kinds)
    reading.sweeps.push({
      node,
      kinds: withImpliedReset(kinds, engine, node),
    });
  else if (name === 'useFakeTimers') reading.stays.push(fakeTimers(node));
  else if (/^(mock|doMock|unstable_mockModule|hoisted)$/.test(name)) {
    reading.moduleMocks.push(node);
    if (name !== 'hoisted')
      reading.stays.push({
        node,
        reason: "Mocking a module is the runner's job.",
        remedy: 'Keep it. It works beside the new mocks.',
      });
  } else if (name === 'mocked' && subject) reading.casts.add(node);
  else if (name === 'isMockFunction' && subject)
    return {
      node,
      steps: [{ subject, level: 'function', action: { kind: 'nothing' } }],
      problem: unsupported(node, name).problem,
    };
  else if (isExtended && subject && (name === 'mockClear' || name === 'mockReset')) {
    const type = context.checker.getTypeAtLocation(subject);
    const isFunction = isUntyped(type) ? isAccess(unwrap(subject)) : isCallable(type);
    return {
      node,
      steps: [
        {
          subject,
          level: isFunction ? 'function' : 'mock',
          action: { kind: name === 'mockClear' ? 'clear' : 'reset' },
        },
      ],
    };
  }
  return undefined;
}

/** A sweep or a `mockReset` that is passed on or chained, and a snapshot, which prints the mock functions in it. */
function noteStray(context: Context, { strays }: Reading, name: ts.Identifier): void {
  const { parent, text } = name;
  const node = ts.isPropertyAccessExpression(parent) && parent.name === name ? parent : name;
  if (/^toMatch\w*Snapshot$/.test(text) && node !== name) {
    const [printed] =
      (unwrap((node as ts.PropertyAccessExpression).expression) as Partial<ts.CallExpression>).arguments ??
      [];
    if (printed && !isPrimitive(context.checker.getTypeAtLocation(printed)))
      strays.push({ node, what: 'What this snapshot prints', reach: 'handedOn' });
  }
  if (!SWEEPS.has(text) && !(node === name && /^mock(Clear|Reset)$/.test(text))) return;
  if (ts.isImportSpecifier(parent) || ts.isBindingElement(parent)) return;
  const found = jestName(context, node);
  if (SWEEPS.has(text) ? !found || !callOf(node) : found && !callOf(node))
    strays.push({ node, what: `${text} in this form`, reach: 'all' });
}
