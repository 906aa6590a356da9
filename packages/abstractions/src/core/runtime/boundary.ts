import { apply, doNothing, isAsyncFunction, isThenable } from './builtins.ts';
import { misuse, startStackAtCaller } from './errors.ts';
import { shared } from './shared.ts';

/**
 * Whose code is running. Patched members look here, so that what the library or an engine does with
 * a patched built-in is neither faked nor recorded.
 */
export const running: {
  code: 'user' | 'library' | 'engine';
  /** The public function that the user's code has called. */
  entry?: Function | undefined;
} = shared('running', () => ({ code: 'user', entry: undefined }));

const { defineProperties } = Object;

/** The function as users get it: it runs as the library's code, and the stack of its errors starts at its caller. */
export function entryPoint<Body extends Function>(body: Body): Body {
  // A method, so that it does not look like a constructor.
  const { entry } = {
    // It names no parameter, since Vitest reads a hook's first one as a list of fixtures.
    entry(this: unknown): unknown {
      // Bun cannot tell two of these frames apart, so an inner one leaves by a tail call.
      if (running.code === 'library') return apply(body, this, arguments as unknown as unknown[]);
      const outer = running.entry;
      if (running.code === 'user') running.entry = entry;
      try {
        return inLibrary(entry, apply, body, this, arguments as unknown as unknown[]);
      } finally {
        running.entry = outer;
      }
    },
  };
  // Runners take a hook with a parameter for one that wants `done`.
  const outline = { name: { value: body.name }, length: { value: body.length } };
  return defineProperties(entry, outline) as unknown as Body;
}

/** Makes each method and getter of an object an entry point, in place. */
export function entryPoints<Owner extends object>(owner: Owner, except: PropertyKey[] = []): Owner {
  for (const key of Reflect.ownKeys(owner)) {
    if (key === 'constructor' || except.includes(key)) continue;
    const { get, value } = Reflect.getOwnPropertyDescriptor(owner, key)!;
    if (get) Reflect.defineProperty(owner, key, { get: entryPoint(get) });
    else if (typeof value === 'function') Reflect.set(owner, key, entryPoint(value));
  }
  return owner;
}

/** Runs a part of `entry` as the library's code, where the rest is the user's or comes after an `await`. */
export function inLibrary<Result>(entry: Function, body: () => Result): Result;
/** The same with arguments, which spares the path of every call a closure. */
export function inLibrary<A, B, C, Result>(
  entry: Function,
  body: (a: A, b: B, c: C) => Result,
  a: A,
  b: B,
  c: C,
): Result;
export function inLibrary(
  entry: Function,
  body: (...args: unknown[]) => unknown,
  a?: unknown,
  b?: unknown,
  c?: unknown,
): unknown {
  const before = running.code;
  running.code = 'library';
  try {
    return body(a, b, c);
  } catch (error) {
    if (before === 'user') startStackAtCaller(error, entry, inLibrary);
    throw error;
  } finally {
    running.code = before;
  }
}

/** Calls out of the library, to a user's function or an engine's. */
export function callOut(
  code: 'user' | 'engine',
  fn: Function,
  thisValue: unknown,
  args: readonly unknown[],
): unknown {
  const before = running.code;
  running.code = code;
  try {
    return apply(fn, thisValue, args);
  } finally {
    running.code = before;
  }
}

/** Runs a user's function that has to be synchronous. A compiled async one is known only by its promise. */
export function runAtOnce(block: Function, refusal: () => Error): void {
  if (isAsyncFunction(block)) throw refusal();
  const result = callOut('user', block, undefined, []);
  if (!isThenable(result)) return;
  result.then(undefined, doNothing);
  throw refusal();
}

export function requireFunction(value: unknown, apiName: string, example: string): asserts value is Function {
  if (typeof value === 'function') return;
  throw misuse(
    `${apiName} needs a function, but got ${value === null ? 'null' : typeof value}.`,
    `Write it like this: ${example}`,
  );
}
