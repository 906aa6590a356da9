import { callOut } from '../runtime/boundary.ts';
import { doNothing, isThenable } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { originalOf } from '../values/shape.ts';

/** Asks a user's predicate about the very values that were passed. */
export function satisfies(predicate: Function, values: readonly unknown[]): boolean {
  const verdict = callOut('user', predicate, undefined, values.map(originalOf));
  if (!isThenable(verdict)) return Boolean(verdict);
  verdict.then(undefined, doNothing);
  throw misuse(
    'A predicate returned a promise, which would accept every call.',
    'Make the predicate synchronous. To check a value asynchronously, take it with arg.captor().',
  );
}
