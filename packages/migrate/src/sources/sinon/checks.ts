import type { ts } from 'ts-morph';
import type { Context } from '../../conversion/context.ts';
import type { Arguments, Code, Count, Inspect, Step, Use } from '../../conversion/model.ts';
import { countFrom, unsupported } from '../pieces.ts';
import { readArguments } from './arguments.ts';

/** The calls that a check is about: a spy's, or one of them, or those that `withArgs` picks. */
export interface Spy {
  readonly subject: ts.Expression;
  readonly only?: Arguments | undefined;
  readonly nth?: Code | undefined;
}

/** One of the questions that sinon, its assertions and sinon-chai ask of a spy, under the spy's own name for it. */
export interface Check {
  readonly name: string;
  readonly args: readonly ts.Expression[];
  readonly isNegated: boolean;
  readonly node: ts.Expression;
}

const COUNTS = new Map([
  ['notCalled', 0],
  ['calledOnce', 1],
  ['calledTwice', 2],
  ['calledThrice', 3],
]);
const WITH_ARGUMENTS = /^(called|calledOnce|neverCalled|notCalled|alwaysCalled)With(Exactly|Match)?$/;

export function isCheck(name: string): boolean {
  return /^(called|notCalled|neverCalled|always[A-Z]|threw$|thrown$|returned$|callOrder$)/.test(name);
}

/** The verifications that pass exactly when the check does. */
export function verifying(context: Context, { subject, only, nth }: Spy, check: Check): Use {
  const { name, isNegated, node } = check;
  const verify = (count: Count, args = only): Step => ({
    subject,
    level: 'function',
    action: { kind: 'verify', args, count },
  });
  const using = (...steps: Step[]): Use => ({ node, steps });
  const kind = WITH_ARGUMENTS.exec(name)?.[1];
  if (kind && !only) {
    const args = readArguments(context, name, check.args);
    if (nth && kind === 'called' && !isNegated)
      return using({ subject, level: 'function', action: { kind: 'verify', args, count: { nth } } });
    if (!nth && kind === 'calledOnce' && !isNegated) return using(verify(1), verify('some', args));
    if (!nth && (kind === 'called' || kind === 'neverCalled'))
      return using(verify((kind === 'called') === isNegated ? 0 : 'some', args));
  }
  if (check.args.length > 0 && (name === 'called' || COUNTS.has(name)))
    throw unsupported(node, `${name} with arguments`);
  const count = name === 'callCount' && check.args[0] ? countFrom(check.args[0]) : COUNTS.get(name);
  if (!nth && (name === 'called' || count === 0))
    return using(verify((name === 'called') === isNegated ? 0 : 'some'));
  if (!nth && count !== undefined && !isNegated) return using(verify(count));
  throw unsupported(node, isNegated ? `The opposite of ${name}` : name);
}

/** The check as an expression, for where its result is not simply asserted. */
export function evaluating(
  context: Context,
  { subject, only, nth }: Spy,
  { name, args, node }: Check,
  isOperand: boolean,
): Use {
  const kind = WITH_ARGUMENTS.exec(name)?.[1];
  const count =
    name === 'called' || kind === 'called'
      ? '> 0'
      : kind === 'neverCalled'
        ? '=== 0'
        : COUNTS.has(name)
          ? `=== ${COUNTS.get(name)}`
          : undefined;
  if (nth || count === undefined || (kind && only))
    throw unsupported(node, `${name} outside a plain assertion`);
  const write: Inspect['write'] = calls =>
    isOperand ? `(${calls}.length ${count})` : `${calls}.length ${count}`;
  return {
    node,
    steps: [
      {
        subject,
        level: 'function',
        action: { kind: 'inspect', args: kind ? readArguments(context, name, args) : only, write },
      },
    ],
  };
}

/** `calledBefore` holds if the other was never called, but `calledAfter` and `callOrder` need all. */
export function ordering(name: string, spies: readonly Spy[], node: ts.Expression): Use {
  if (spies.some(({ nth }) => nth)) throw unsupported(node, 'The order of single calls');
  const steps = (name === 'calledAfter' ? spies.toReversed() : spies).map(
    ({ subject, only }, index): Step => ({
      subject,
      level: 'function',
      action: {
        kind: 'verify',
        args: only,
        count: 'some',
        onlyIfCalled: name === 'calledBefore' && index === 1,
      },
    }),
  );
  return { node, steps, inOrder: true };
}

/** The place of a call as `verifyNth` counts it. */
export function placeFrom(index: ts.Expression | number): Code {
  const known =
    typeof index === 'number' ? index : /^-?\d+$/.test(index.getText()) ? Number(index.getText()) : undefined;
  if (known === undefined) throw unsupported(index as ts.Expression, 'A call whose index is computed');
  return () => String(known < 0 ? known : known + 1);
}
