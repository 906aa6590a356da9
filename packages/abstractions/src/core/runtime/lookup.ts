import { isObject } from './builtins.ts';
import { unlessUnseen } from './unseen.ts';

/** The value at the end of a path through objects that are not the library's. Any step may be missing, or throw. */
export function at(value: unknown, ...path: PropertyKey[]): unknown {
  return unlessUnseen(() =>
    path.reduce((owner, key): unknown => (isObject(owner) ? Reflect.get(owner, key) : undefined), value),
  );
}

/** Whether it was written with braces, in any realm, and is no instance of a class. */
export function isObjectLiteral(value: unknown): value is Record<string, unknown> {
  const prototype = isObject(value) ? Reflect.getPrototypeOf(value) : null;
  return typeof value === 'object' && prototype !== null && Reflect.getPrototypeOf(prototype) === null;
}
