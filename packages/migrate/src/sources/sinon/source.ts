import { ts } from 'ts-morph';
import type { Context } from '../../conversion/context.ts';
import { attempt, type OldType, type Reading, type StartOver, type Use } from '../../conversion/model.ts';
import type { Source } from '../../conversion/source.ts';
import { callOf, contains, linksAfter, rootOf, unwrap } from '../../conversion/syntax.ts';
import { readLiteral } from '../literals.ts';
import { fakeTimers, signatureFrom, textOf, unsupported } from '../pieces.ts';
import { baseOf, chaiWords, readChaiAssertion, readSinonAssertion } from './assertions.ts';
import { behavioursAfter, isBehaviour, readBehaviours } from './behaviours.ts';
import { isCheck } from './checks.ts';
import { isMaker, propertyAnswer, readCreation } from './creations.ts';
import { isFakeFacility, isSinons, sinonName } from './names.ts';
import { isSpyProperty, readProperty } from './properties.ts';
import { review } from './review.ts';

const SWEEPS = new Map<string, StartOver['kind']>([
  ['restore', 'restore'],
  ['verifyAndRestore', 'restore'],
  ['reset', 'reset'],
  ['resetHistory', 'clear'],
]);

/** sinon, with `sinon.assert`, sinon-chai and the properties of spies. */
export const sinon: Source = {
  mention: /['"]sinon['"]|\bsinon\.\w+\(/,
  arrangesDouble: true,
  reader(context, reading) {
    const reader = new Reader(context, reading);
    return node => reader.read(node);
  },
  review,
};

class Reader {
  readonly #context: Context;
  readonly #reading: Reading;
  /** The links of chains, and the stubs in literals, that were read with what is around them. */
  readonly #done = new Set<ts.Node>();

  constructor(context: Context, reading: Reading) {
    this.#context = context;
    this.#reading = reading;
  }

  read(node: ts.Node): void {
    if (this.#done.has(node)) return;
    if (ts.isCallExpression(node)) this.#call(node);
    else if (ts.isPropertyAccessExpression(node)) this.#access(node);
    else if (ts.isObjectLiteralExpression(node)) this.#literal(node);
    else if (ts.isTypeReferenceNode(node)) this.#reading.types.push(...readType(this.#context, node));
  }

  #literal(node: ts.ObjectLiteralExpression): void {
    if (!node.getSourceFile().text.includes('stub')) return;
    const context = this.#context;
    const isStubbed = (type: ts.TypeReferenceNode): boolean =>
      sinonName(context, type.typeName)?.name === 'SinonStubbedInstance';
    const found = readLiteral(context, node, isStubbed, call => {
      const maker = call.arguments.length === 0 ? sinonName(context, call.expression) : undefined;
      return maker?.name === 'stub' ? readCreation(context, call, maker) : undefined;
    });
    if (found) this.#reading.creations.push(found.creation);
    for (const call of found?.calls ?? []) this.#done.add(call);
  }

  #call(node: ts.CallExpression): void {
    const [first] = node.arguments;
    if (first && /^(chai\.)?expect$/.test(node.expression.getText())) return this.#chai(first, node);
    const found = sinonName(this.#context, node.expression);
    if (!found) return;
    const { name, sandbox } = found;
    const kind = SWEEPS.get(name);
    const check = /^assert\.(\w+)$/.exec(name)?.[1] ?? '';
    if (name === 'stub' && this.#valueOnDouble(node)) return;
    if (isMaker(name)) this.#reading.creations.push(readCreation(this.#context, node, found));
    else if (kind && !first) this.#reading.sweeps.push({ node, kinds: [kind], sandbox });
    else if (name === 'resetBehavior')
      this.#reading.sweeps.push({ node, kinds: ['reset'], sandbox, keepsCalls: true });
    else if (name === 'useFakeTimers') this.#reading.stays.push(fakeTimers(node));
    else if (first && (isCheck(check) || check === 'callCount'))
      this.#add(node, check === 'callOrder' ? node.arguments : [first], () =>
        readSinonAssertion(this.#context, check, node),
      );
  }

  /** `stub(stubInstance, 'name').value(v)` is an arrangement of that mock. */
  #valueOnDouble(call: ts.CallExpression): boolean {
    const [subject, member] = call.arguments;
    const links = behavioursAfter(call);
    if (!subject || !member || !ts.isStringLiteral(member) || !/^(value|get)$/.test(links[0]?.name ?? ''))
      return false;
    const { node } = links.at(-1)!;
    if (
      this.#context.checker.getTypeAtLocation(subject).aliasSymbol?.name !== 'SinonStubbedInstance' ||
      !ts.isExpressionStatement(node.parent)
    )
      return false;
    this.#add(node, [subject], () => ({
      node,
      steps: [{ subject, level: 'mock', property: member.text, action: propertyAnswer(links) }],
    }));
    return true;
  }

  #chai(subject: ts.Expression, start: ts.Expression): void {
    const words = chaiWords(start);
    if (!words) return;
    const others = words.flatMap(({ name, call }) =>
      /(Before|After)$/.test(name) ? (call?.arguments ?? []) : [],
    );
    this.#add(words.at(-1)!.node, [subject, ...others], () =>
      readChaiAssertion(this.#context, subject, words),
    );
  }

  #access(node: ts.PropertyAccessExpression): void {
    const { expression: subject, name } = node;
    if (name.text === 'should' && chaiWords(node)) return this.#chai(subject, node);
    const isSweep =
      SWEEPS.has(name.text) && !callOf(node) && SWEEPS.has(sinonName(this.#context, node)?.name ?? '');
    if (isSweep) this.#reading.strays.push({ node, what: `${name.text} in this form`, reach: 'all' });
    if (!isBehaviour(name.text) && !isSpyProperty(name.text)) return;
    const isTyped = isSinons(this.#context, name);
    const isOfAssertion = /^(expect|assert)$/.test(rootOf(subject).getText()) && isTyped === undefined;
    if (
      isOfAssertion ||
      isTyped === false ||
      isFakeFacility(this.#context, subject) ||
      sinonName(this.#context, node) ||
      this.#isInChain(subject)
    )
      return;
    const behaviours = behavioursAfter(subject);
    const after = linksAfter(subject)[behaviours.length];
    const isAsked =
      !!after && isSpyProperty(after.name) && behaviours.every(link => link.name === 'withArgs');
    if (!isAsked && behaviours.length === 0) {
      const asValue = (): never => {
        throw unsupported(node, `${name.text} as a value`);
      };
      return this.#add(node, [subject], asValue, isTyped === undefined);
    }
    const others = isAsked && /(Before|After)$/.test(after.name) ? (after.call?.arguments ?? []) : [];
    const end = isAsked ? after.node : behaviours.at(-1)!.node;
    const read = (): Use => {
      if (isAsked) return readProperty(this.#context, subject);
      const actions = readBehaviours(this.#context, behaviours);
      if (actions[0]!.kind === 'nothing' && !ts.isExpressionStatement(end.parent))
        throw unsupported(end, 'Keeping what withArgs or onCall gives');
      return { node: end, steps: actions.map(action => ({ subject, level: 'function', action })) };
    };
    this.#add(end, [subject, ...others], read, isTyped === undefined);
  }

  /** Whether an earlier link, or the call that made the stub, starts the chain. */
  #isInChain(subject: ts.Expression): boolean {
    const inner = unwrap(subject);
    const access = ts.isCallExpression(inner) ? inner.expression : inner;
    if (ts.isCallExpression(inner) && isMaker(sinonName(this.#context, access)?.name ?? ''))
      return behavioursAfter(inner).length > 0;
    if (!ts.isPropertyAccessExpression(access) || isSinons(this.#context, access.name) === false)
      return false;
    return access === inner
      ? baseOf(inner) !== inner
      : isBehaviour(access.name.text) || access.name.text === 'getCall';
  }

  #add(node: ts.Expression, subjects: readonly ts.Expression[], read: () => Use, isTentative = false): void {
    // A recorded call has a spy's names too. It is judged where it is taken from its spy.
    if (
      this.#context.checker.getTypeAtLocation(baseOf(subjects[0]!)).getNonNullableType().symbol?.name ===
      'SinonSpyCall'
    ) {
      this.#reading.uses.push({ node, steps: [] });
      return;
    }
    const use = attempt<Use>(read, problem => ({
      node,
      problem,
      steps: subjects.map(each => ({
        subject: baseOf(each),
        level: 'function',
        action: { kind: 'nothing' },
      })),
    }));
    this.#reading.uses.push({ ...use, isTentative });
    for (const subject of subjects)
      for (const { node: link, call } of linksAfter(baseOf(subject)))
        if (contains(use.node, link)) this.#done.add(call?.expression ?? link);
  }
}

function readType(context: Context, node: ts.TypeReferenceNode): OldType[] {
  const [first, second] = node.typeArguments ?? [];
  const isResult = node.typeName.getText() === 'ReturnType' && first && ts.isTypeQueryNode(first);
  const name = sinonName(context, isResult ? first.exprName : node.typeName)?.name ?? '';
  if (isResult) return /^(stub|spy|fake)$/.test(name) ? [{ node, level: 'function', plain: undefined }] : [];
  if (name === 'SinonStubbedInstance')
    return [{ node, level: 'mock', plain: first && textOf(first), argument: first }];
  if (name === 'SinonStubbedMember' || name === 'SinonSpiedMember')
    return [{ node, level: 'function', plain: first && textOf(first) }];
  return name === 'SinonStub' || name === 'SinonSpy'
    ? [{ node, level: 'function', plain: first && second && signatureFrom(first, second) }]
    : [];
}
