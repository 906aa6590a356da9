import { spyOf } from '../answering/invoke.ts';
import type { Member } from '../model/double.ts';
import { doNothing } from '../runtime/builtins.ts';
import { callersOf } from '../runtime/callers.ts';
import type { Key } from '../selection/pattern.ts';

/** A property of the engine's mock function, which is how `expect` and `sinon.assert` read a mocked method. */
export function engineProperty(member: Member, key: Key): unknown {
  const { fn } = spyOf(member.channel('call'));
  const value: unknown = Reflect.get(fn, key);
  if (typeof value !== 'function') return value;
  return key === 'mockClear' && isJestResettingModules() ? doNothing : value.bind(fn);
}

/**
 * `jest.resetModules()` calls `mockClear` on every global that looks like a mock function. A double would lose its
 * calls on some engines only, and `times.never` would pass. Only the stack tells that from a test's own `mockClear`.
 */
function isJestResettingModules(): boolean {
  return /\bRuntime\.resetModules\b/.test(callersOf(isJestResettingModules, 20));
}

export function engineHas(member: Member, key: Key): boolean {
  return key in spyOf(member.channel('call')).fn;
}
