import { isObject } from './builtins.ts';

/** The value at the end of a path through a runner's objects, any step of which may be missing. */
export function at(value: unknown, ...path: PropertyKey[]): unknown {
  return path.reduce(
    (owner, key) => (isObject(owner) ? (Reflect.get(owner, key) as unknown) : undefined),
    value,
  );
}

/** Whether it was written with braces, in any realm, and is no instance of a class. */
export function isObjectLiteral(value: unknown): value is Record<string, unknown> {
  const prototype = isObject(value) ? Reflect.getPrototypeOf(value) : null;
  return typeof value === 'object' && prototype !== null && Reflect.getPrototypeOf(prototype) === null;
}
