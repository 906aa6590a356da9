import { ownValue } from '../../core/runtime/builtins.ts';
import type { Key } from '../../core/selection/pattern.ts';

/** The globals as they were before any test ran. No getter is run for them. */
const AT_LOAD = new Map(Reflect.ownKeys(globalThis).map(key => [key, ownValue(globalThis, key)]));

/** Whether this is the global that was there before any test replaced it. */
export function isGlobalAsAtLoad(host: object, key: Key, value: unknown): boolean {
  return host === globalThis && value !== undefined && AT_LOAD.get(key) === value;
}
