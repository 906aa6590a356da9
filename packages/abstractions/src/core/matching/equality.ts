import type { ClassOf, Constructor } from '../../contracts/functions.ts';
import { entryPoint, requireFunction } from '../runtime/boundary.ts';
import { declaringObjects, isAsyncFunction, isObject } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { shared } from '../runtime/shared.ts';
import { unlessUnseen } from '../runtime/unseen.ts';
import { format, nameOf } from '../values/format.ts';
import { mockedValues } from '../runtime/mocked.ts';
import { typeOfInstances } from '../values/value-type.ts';

/** What one call of `addEquality` added. */
export interface Equality {
  readonly className: string;
  /** The `id` of the class's value type, under which a built-in is the same in every realm. */
  readonly classId: unknown;
  readonly isEqual: Function;
}

/** Oldest first. */
const equalities = shared('equalities', () => new Set<Equality>());

/**
 * Decides whether two instances of a class are equal, at any depth of any argument. Gives a function that
 * removes the equality again.
 *
 * @example addEquality(Money, (a, b) => a.equals(b));
 */
export function addEquality<T>(type: Constructor<T>, isEqual: (a: T, b: T) => boolean): () => void;
/** The same, for a class whose constructor is private. */
export function addEquality<T>(type: ClassOf<T>, isEqual: (a: T, b: T) => boolean): () => void;
export function addEquality(type: unknown, isEqual: unknown): () => void {
  const example = 'addEquality(Money, (a, b) => a.equals(b))';
  const prototype: unknown = typeof type === 'function' ? type.prototype : undefined;
  if (!isObject(prototype) || typeOfInstances(prototype).kind === 'record') {
    throw misuse(
      `addEquality needs a class other than Object, but got ${format(type, 80)}.`,
      `Write it like this: ${example}. For plain objects, use a matcher such as arg.is.`,
    );
  }
  requireFunction(isEqual, "addEquality's second argument", example);
  if (isAsyncFunction(isEqual)) {
    throw misuse('An async equality would take any two values for equal.', 'Make it synchronous.');
  }
  const equality = { className: nameOf(type as Function), classId: typeOfInstances(prototype).id, isEqual };
  equalities.add(equality);
  return entryPoint(() => void equalities.delete(equality));
}

/** The equality of the nearest class that both are instances of; of several for that class, the latest. */
export function equalityFor(a: object, b: object): Equality | undefined {
  if (equalities.size === 0) return undefined;
  const ofB = classIdsOf(b);
  for (const id of classIdsOf(a)) {
    const equality = ofB.includes(id) && [...equalities].findLast(({ classId }) => classId === id);
    if (equality) return equality;
  }
  return undefined;
}

/** A class mock passes `instanceof`, but has none of the state that an equality would read. */
function classIdsOf(value: object): unknown[] {
  if (mockedValues.has(value)) return [];
  const idOf = (prototype: object): unknown => typeOfInstances(prototype).id;
  return unlessUnseen(() => [...declaringObjects(Reflect.getPrototypeOf(value))].map(idOf)) ?? [];
}
