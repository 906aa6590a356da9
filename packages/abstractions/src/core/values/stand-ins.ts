import { shared } from '../runtime/shared.ts';

/** What transformed code gets in place of a function that has a spy, each with that function. */
export const standIns: WeakMap<object, Function> = shared('standIns', () => new WeakMap());

/** One name gives a function before its spy and the stand-in during it, so the two count as the same value. */
export function behindStandIn(value: unknown): unknown {
  return typeof value === 'function' ? (standIns.get(value) ?? value) : value;
}
