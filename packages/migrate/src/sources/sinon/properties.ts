import { ts } from 'ts-morph';
import type { Context } from '../../conversion/context.ts';
import { attempt, type Action, type Inspect, type Use } from '../../conversion/model.ts';
import { isAccess, linksAfter, unwrap, withWrappers, type Link } from '../../conversion/syntax.ts';
import { emptyAssertion, NO_CHECK, unsupported } from '../pieces.ts';
import { argumentLists } from '../recorded-calls.ts';
import { assertionAround, CALLS, countAssertedOf, spyAt } from './assertions.ts';
import { evaluating, isCheck, ordering, verifying, type Spy } from './checks.ts';

const RECORD =
  /^(callCount|args|getCalls?|(first|second|third|last)Call|returnValues|thisValues|exceptions|wrappedMethod|printf|isSinonProxy|yield|yieldTo|callArg\w*|invokeCallback)$/;

/** Whether a spy has a member of this name that tells of its calls. */
export function isSpyProperty(name: string): boolean {
  return isCheck(name) || RECORD.test(name);
}

/** What is asked of a spy itself, as in `spy.calledOnce` or `spy.firstCall.args[0]`. */
export function readProperty(context: Context, subject: ts.Expression): Use {
  const links = linksAfter(subject);
  const picks = links[0]!.name === 'withArgs' || (isOneCall(links[0]!) && isCheck(links[1]?.name ?? ''));
  const spy = picks ? spyAt(context, links[0]!.node) : { subject };
  const [link, next] = links.slice(picks ? 1 : 0) as [Link, Link | undefined];
  if (isCheck(link.name)) return readCheck(context, spy, link);
  const inspecting = (node: ts.Expression, write: Inspect['write']): Use => ({
    node,
    steps: [{ subject, level: 'function', action: { kind: 'inspect', args: spy.only, write } }],
  });
  if (link.name === 'callCount') {
    const asserted = countAssertedOf(link.node);
    if (!asserted) return inspecting(link.node, calls => `${calls}.length`);
    const action: Action = { kind: 'verify', args: spy.only, count: asserted.count };
    return { node: asserted.node, steps: [{ subject, level: 'function', action }] };
  }
  if (link.name === 'args') {
    const { node, write } = argumentLists(context, link.node);
    return inspecting(node, write);
  }
  if (link.name === 'getCalls' && link.call && onlyArgumentsAreRead(context, link.node))
    return inspecting(link.node, NO_CHECK);
  if (/^callArg(With)?$/.test(link.name) && link.call?.arguments[0] && !spy.only)
    return callingBack(subject, link.call);
  const isKept =
    isOneCall(link) && !next && !!context.slots.fedBy(link.node) && onlyArgumentsAreRead(context, link.node);
  if (!isKept && (!isOneCall(link) || !/^(args|thisValue|firstArg|lastArg)$/.test(next?.name ?? '')))
    throw unsupported(link.node, next ? `${link.name}.${next.name}` : link.name);
  const index = link.call?.arguments[0];
  const place = index ? index.getText() : String(CALLS.get(link.name));
  if (/^-(?!1$)/.test(place)) throw unsupported(link.node, 'A call that is counted from the end');
  const picked: Inspect['write'] = (calls, out) =>
    calls + (place === '-1' ? '.slice(-1)[0]' : `[${index ? out.text(index) : place}]`);
  if (!next) return inspecting(link.node, (calls, out) => picked(calls, out) + out.present);
  const field =
    next.name === 'firstArg' ? 'args[0]' : next.name === 'lastArg' ? 'args.slice(-1)[0]' : next.name;
  return inspecting(
    next.node,
    (calls, out) => `${picked(calls, out)}${ts.isOptionalChain(next.node) ? '?' : out.present}.${field}`,
  );
}

/** `callArgWith` calls back for each call so far, and fails if there is none. */
function callingBack(subject: ts.Expression, node: ts.CallExpression): Use {
  const [index, ...args] = node.arguments;
  const write: Inspect['write'] = (calls, out) =>
    `${calls}.forEach(${out.arrow('recorded', `recorded.args[${out.text(index!)}](${args.map(each => out.text(each)).join(', ')})`)})`;
  const actions: Action[] = [
    { kind: 'verify', count: 'some' },
    { kind: 'inspect', write },
  ];
  return { node, steps: actions.map(action => ({ subject, level: 'function', action })) };
}

function isOneCall({ name }: Link): boolean {
  return CALLS.has(name) || name === 'getCall';
}

function readCheck(context: Context, spy: Spy, { name, call, node }: Link): Use {
  const check = { name, args: call?.arguments ?? [], isNegated: false, node };
  if (call && !/With|Before|After/.test(name)) throw unsupported(node, `${name}()`);
  if (!call && /With|Before|After/.test(name)) {
    const steps: Use['steps'] = [
      { subject: spy.subject, level: 'function', action: { kind: 'inspect', write: NO_CHECK } },
    ];
    return {
      node,
      steps,
      checksNothing: emptyAssertion(node, `${name} is not called, and a function is always truthy`),
    };
  }
  const { parent } = withWrappers(node);
  const isOperand =
    node.parent === parent &&
    (isAccess(parent) || ts.isBinaryExpression(parent) || ts.isPrefixUnaryExpression(parent));
  const asExpression = (): Use => evaluating(context, spy, check, isOperand);
  const assertion = assertionAround(node);
  if (assertion && /^called(Before|After)$/.test(name) && call?.arguments[0] && !assertion.isNegated)
    return ordering(name, [spy, spyAt(context, call.arguments[0])], assertion.node);
  if (assertion) return attempt(() => verifying(context, spy, { ...check, ...assertion }), asExpression);
  const isUnused =
    (ts.isExpressionStatement(parent) && !ts.isCallExpression(unwrap(spy.subject))) ||
    (ts.isCallExpression(parent) &&
      parent.expression.getText() === 'expect' &&
      ts.isExpressionStatement(parent.parent));
  return {
    ...asExpression(),
    checksNothing: isUnused ? emptyAssertion(node, `the result of ${name} is not asserted`) : undefined,
  };
}

/** A recorded call has `args` and `thisValue` as sinon's has, and nothing else of it. */
function onlyArgumentsAreRead({ slots }: Context, list: ts.Expression): boolean {
  const slot = slots.fedBy(list);
  const reads = [list, ...(slot ? slots.outOf(slot).map(({ at }) => at) : [])];
  const others =
    /\.(returnValue|exception|firstArg|lastArg|callback|called\w+|threw|returned|yield\w*|callArg\w*|proxy)\b/;
  const isLookedInto = (read: ts.Node): boolean =>
    isAccess(withWrappers(read as ts.Expression).parent) || ts.isForOfStatement(read.parent) || read === list;
  return reads.every(
    read =>
      !others.test(ts.findAncestor(read, ts.isStatement)!.getText()) &&
      (isLookedInto(read) || /\)\s*\.(to\.|have\.)*length/.test(read.parent.parent.parent.getText())),
  );
}
