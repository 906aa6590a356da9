import { isObject } from '../runtime/builtins.ts';

// What the runners hand to a test function. Nothing else in the library knows about them.

function at(value: unknown, ...path: string[]): unknown {
  return path.reduce(
    (owner, key) => (isObject(owner) ? (Reflect.get(owner, key) as unknown) : undefined),
    value,
  );
}

/** Vitest's context is a function, and node:test's an object; both come first. */
function contextOf(args: readonly unknown[]): unknown {
  return args.find(value => isVitestContext(value) || isNodeContext(value));
}

function isVitestContext(value: unknown): boolean {
  return isObject(value) && 'task' in value && 'onTestFinished' in value;
}

function isNodeContext(value: unknown): boolean {
  return isObject(value) && 'diagnostic' in value && 'signal' in value;
}

function mochaTitle(thisValue: unknown): unknown {
  return at(thisValue, 'test', 'title');
}

export function testName(test: Function, thisValue: unknown, args: readonly unknown[]): string {
  const context = contextOf(args);
  const name = at(context, 'task', 'name') ?? at(context, 'name') ?? mochaTitle(thisValue) ?? jestTestName();
  return typeof name === 'string' ? name : test.name;
}

/** Jest passes no context. Its `expect` keeps the name under a registered symbol, with or without globals. */
function jestTestName(): unknown {
  const state = at(Reflect.get(globalThis, Symbol.for('$$jest-matchers-object')), 'state');
  const concurrentName = at(state, 'currentConcurrentTestName') as (() => unknown) | undefined;
  return concurrentName?.() ?? at(state, 'currentTestName');
}

/** Aborts when Vitest or node:test gives up on the test. */
export function abortSignalOf(args: readonly unknown[]): AbortSignal | undefined {
  return at(contextOf(args), 'signal') as AbortSignal | undefined;
}

/** Whether the last argument is a `done` callback, and not Vitest's context or a function from a table of cases. */
export function endsWithDone(test: Function, thisValue: unknown, args: readonly unknown[]): boolean {
  const last = args.at(-1);
  if (typeof last !== 'function' || isVitestContext(last) || test.length < args.length) return false;
  return (
    last.name === 'done' ||
    mochaTitle(thisValue) !== undefined ||
    isNodeContext(args[0]) ||
    /^[^{=]*\bdone\s*(?:\)|=>)/.test(test.toString())
  );
}
