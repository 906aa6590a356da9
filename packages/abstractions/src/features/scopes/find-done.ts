import { isAsyncFunction, ownValue } from '../../core/runtime/builtins.ts';
import { shared } from '../../core/runtime/shared.ts';
import { isObjectLiteral } from '../../core/runtime/lookup.ts';
import { lastParameterOf } from '../../core/source/functions.ts';
import { holdsText, isNativeFunction } from '../../core/source/text.ts';
import { isNodeContext } from '../../core/third-party/node-test.ts';
import { isCollectingTests, mochaTitle } from '../../core/third-party/runners.ts';
import { isVitestContext } from '../../core/third-party/vitest.ts';

/** The callback with which a test ends. */
export type Done = (error?: unknown) => void;

/** One call of a wrapped test. */
interface TestCall {
  readonly test: Function;
  readonly thisValue: unknown;
  readonly args: readonly unknown[];
  /** The code that wrapped the test is still running. */
  readonly isJustWrapped: boolean;
}

/** The callbacks that a wrapper passes on in place of the runner's, which a wrapper inside it must know. */
export const relayedCallbacks: WeakSet<Function> = shared('relayedCallbacks', () => new WeakSet());

/** A part of the source of each runner's callback. These are messages, which minifiers leave alone. */
const MARKS = {
  Jest: 'Expected done to be called once',
  Mocha: 'done() invoked with non-Error',
  'node:test': 'callback invoked multiple times',
};

/**
 * The runner's `done`, if the test takes it. A row of a table can hold a function of any name in any place,
 * and an error that went to it would be lost. So the callback is known by what it is, not by how it is passed.
 */
export function findDone(call: TestCall): Done | undefined {
  const declared = call.args.slice(0, call.test.length);
  const done = declared.findLast(value => typeof value === 'function' && isRunnersDone(value));
  return (done ?? callbackOfDirectCall(call)) as Done | undefined;
}

function isRunnersDone(fn: Function): boolean {
  if (relayedCallbacks.has(fn) || isJasminesDone(fn) || isBunsDone(fn)) return true;
  return Object.values(MARKS).some(mark => holdsText(fn, mark));
}

export function isJasminesDone(fn: Function): boolean {
  const fail = ownValue(fn, 'fail');
  return (
    typeof fail === 'function' && (relayedCallbacks.has(fn) || ownValue(fail, 'name') === 'bound nextFail')
  );
}

function isBunsDone(fn: Function): boolean {
  return 'Bun' in globalThis && isNativeFunction(fn) && ownValue(fn, 'name') === 'bound done';
}

/**
 * Code that wraps a test and calls it at once plays the runner, as the test of a wrapper does. It shows that
 * the last argument is the callback by the parameter's name, or by imitating Mocha's or node:test's context.
 */
function callbackOfDirectCall({ test, thisValue, args, isJustWrapped }: TestCall): unknown {
  const last = args.at(-1);
  if (!isJustWrapped || typeof last !== 'function' || isVitestContext(last)) return undefined;
  // `describe.each` calls its function at once too, with a row. Mocha passes the suite as `this`.
  if (isCollectingTests() || (thisValue !== undefined && !isObjectLiteral(thisValue))) return undefined;
  const isAnnounced =
    /^_?done$/.test(lastParameterOf(test) ?? '') ||
    mochaTitle(thisValue) !== undefined ||
    (isObjectLiteral(args[0]) && isNodeContext(args[0]));
  return isAnnounced && !isAsyncFunction(test) && args.length <= test.length ? last : undefined;
}
