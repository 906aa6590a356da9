import { ts } from 'ts-morph';
import type { Context } from '../../conversion/context.ts';
import { attempt, type Action, type Use } from '../../conversion/model.ts';
import { isAssignedTo, isDiscarded, linksAfter, type Link } from '../../conversion/syntax.ts';
import { countFrom, emptyAssertion, fixed, NO_CHECK, textOf, unsupported } from '../pieces.ts';
import { argumentLists } from '../recorded-calls.ts';
import { comparesOtherwise, expectedArguments, kindsOf } from './arguments.ts';
import { isVitest } from './names.ts';
import { isCaptor, needsExpect, throughExpect } from './through-expect.ts';

const ABOUT_MOCKS =
  /^(toHaveBeen(Last|Nth)?Called|toBeCalled|(last|nth)(Called|Returned)With|to(Have(Last|Nth)?Re(turned|solved)|Return))/;
const ALIASES = new Map([
  ['lastCalledWith', 'toHaveBeenLastCalledWith'],
  ['nthCalledWith', 'toHaveBeenNthCalledWith'],
]);

/** What `expect(subject)` asserts of a mock function, if anything. */
export function readAssertion(context: Context, expectation: ts.CallExpression): Use | undefined {
  const links = linksAfter(expectation);
  const isNegated = links[0]?.name === 'not';
  const link = links[isNegated ? 1 : 0];
  const [subject] = expectation.arguments;
  if (!subject || !link) return undefined;
  const using = (actions: Action[]): Use => ({
    node: link.node,
    steps: actions.map(action => ({ subject, level: 'function', action })),
  });
  if (!ABOUT_MOCKS.test(link.name)) return undefined;
  if (!link.call && !isDiscarded(link.node))
    return {
      ...using([{ kind: 'nothing' }]),
      problem: unsupported(link.node, `${link.name} as a value`).problem,
    };
  if (!link.call)
    return {
      ...using([{ kind: 'inspect', write: NO_CHECK }]),
      checksNothing: emptyAssertion(link.node, `${link.name} is not called`),
    };
  return attempt(
    () => using(actionsOf(context, expectation, link, isNegated)),
    problem => ({ ...using([{ kind: 'nothing' }]), problem }),
  );
}

function actionsOf(
  context: Context,
  expectation: ts.CallExpression,
  link: Link,
  isNegated: boolean,
): Action[] {
  const name =
    ALIASES.get(link.name) ??
    link.name.replace('toBeCalled', 'toHaveBeenCalled').replace(/^toReturn/, 'toHaveReturned');
  const args = link.call!.arguments;
  const [first, ...rest] = args;
  const because = expectation.arguments[1];
  const isPlaced = name === 'toHaveBeenNthCalledWith' && !!first && !ts.isNumericLiteral(first);
  const hasNoVerification =
    isPlaced || name === 'toHaveReturnedWith' || (isNegated && !/^toHaveBeenCalled(With)?$/.test(name));
  const comparesItself = name.endsWith('With') && comparesOtherwise(context, link.call!, isNegated);
  if (hasNoVerification || comparesItself || needsExpect(context, expectation, link)) {
    const assertion = throughExpect(expectation, name, args, isNegated);
    // Vitest's toContainEqual takes any two Sets or Maps for equal.
    const isBlind =
      /^toHave(BeenCalled|Returned)With$/.test(name) &&
      isVitest(expectation) &&
      kindsOf(context, args, leaf => isCaptor(context, leaf)).mayHold('collection', 'iterable');
    if (!assertion || isBlind) throw unsupported(link.node, link.name);
    return [assertion];
  }
  const some = isNegated ? 0 : 'some';
  if (name === 'toHaveBeenCalled' && args.length === 0) return [{ kind: 'verify', count: some, because }];
  if (name === 'toHaveBeenCalledWith')
    return [{ kind: 'verify', args: expectedArguments(context, args), count: some, because }];
  if (name === 'toHaveBeenCalledTimes' && first)
    return [{ kind: 'verify', count: countFrom(first), because }];
  if (name === 'toHaveBeenCalledOnce') return [{ kind: 'verify', count: 1, because }];
  if (name === 'toHaveBeenCalledExactlyOnceWith')
    return [
      { kind: 'verify', count: 1, because },
      { kind: 'verify', args: expectedArguments(context, args), count: 'some', because },
    ];
  if (name === 'toHaveBeenLastCalledWith')
    return [{ kind: 'verify', args: expectedArguments(context, args), count: { nth: fixed('-1') }, because }];
  if (name === 'toHaveBeenNthCalledWith' && first)
    return [
      { kind: 'verify', args: expectedArguments(context, rest), count: { nth: textOf(first) }, because },
    ];
  throw unsupported(link.node, link.name);
}

/** What `subject.mock` is asked for. */
export function readRecord(context: Context, record: ts.PropertyAccessExpression): Use | undefined {
  const [link] = linksAfter(record);
  const isKnown = /^(calls|lastCall|results|settledResults|instances|contexts|invocationCallOrder)$/.test(
    link?.name ?? '',
  );
  // `jest.mock(…)` and a variable's own member of this name.
  if (!isKnown && (link || ts.isCallExpression(record.parent) || isAssignedTo(record))) return undefined;
  const using = (node: ts.Expression, action: Action): Use => ({
    node,
    isTentative: !isKnown,
    steps: [{ subject: record.expression, level: 'function', action }],
  });
  return attempt(
    () => {
      if (link?.name === 'lastCall')
        return using(link.node, { kind: 'inspect', write: calls => `${calls}.slice(-1)[0]?.args` });
      if (link?.name !== 'calls')
        throw unsupported(record, link ? `mock.${link.name}` : 'The record of a mock function');
      const { node, write } = argumentLists(context, link.node);
      return using(node, { kind: 'inspect', write });
    },
    problem => ({ ...using(record, { kind: 'nothing' }), problem }),
  );
}
