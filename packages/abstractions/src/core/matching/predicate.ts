import { callOut } from '../runtime/boundary.ts';
import { doNothing, isThenable } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { cannotReturn } from '../source/functions.ts';
import { originalOf } from '../values/kept.ts';

/** Asks a user's predicate about the very values that were passed. */
export function satisfies(predicate: Function, values: readonly unknown[], what = 'A predicate'): boolean {
  const verdict = callOut('user', predicate, undefined, values.map(originalOf));
  if (verdict === undefined && cannotReturn(predicate)) {
    throw misuse(
      `${what} has no return statement with a value, so it would accept no call.`,
      'Return whether the value matches. To run assertions on it, take it with arg.captor().',
    );
  }
  if (!isThenable(verdict)) return Boolean(verdict);
  verdict.then(undefined, doNothing);
  throw misuse(
    `${what} returned a promise, which would accept every call.`,
    'Make the predicate synchronous. To check a value asynchronously, take it with arg.captor().',
  );
}
