import { ownValue } from '../../core/runtime/builtins.ts';
import type { Key } from '../../core/selection/pattern.ts';

/** The globals as they were before any test ran. No getter is run for them. */
const AT_LOAD = new Map(Reflect.ownKeys(globalThis).map(key => [key, ownValue(globalThis, key)]));

/** Whether this is the global that was there before any test replaced it. */
export function isGlobalAsAtLoad(host: object, key: Key, value: unknown): boolean {
  return host === globalThis && value !== undefined && AT_LOAD.get(key) === value;
}

/** What fake timers replace as a whole. */
const CLOCKS = ['Date', 'performance'];

/** The name of the global that `target` is now, if fake timers could put another in its place. */
export function clockNameOf(target: object): string | undefined {
  return 'now' in target ? CLOCKS.find(name => Reflect.get(globalThis, name) === target) : undefined;
}
