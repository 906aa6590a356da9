import { spyOf } from '../answering/invoke.ts';
import type { Member } from '../model/double.ts';
import { doNothing } from '../runtime/builtins.ts';
import type { Key } from '../selection/pattern.ts';
import { isJestResettingModules } from '../third-party/other-tools.ts';

/** A property of the engine's mock function, which is how `expect` and `sinon.assert` read a mocked method. */
export function engineProperty(member: Member, key: Key): unknown {
  const { fn } = spyOf(member.channel('call'));
  const value: unknown = Reflect.get(fn, key);
  if (typeof value !== 'function') return value;
  return key === 'mockClear' && isJestResettingModules() ? doNothing : value.bind(fn);
}

export function engineHas(member: Member, key: Key): boolean {
  return key in spyOf(member.channel('call')).fn;
}
