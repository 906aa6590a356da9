import { isObject } from '../runtime/builtins.ts';
import { shared } from '../runtime/shared.ts';

const identities = shared('identities', () => ({ last: 0, numbers: new WeakMap<object, number>() }));
const float = new Float64Array(1);
const floatBits = new Int32Array(float.buffer);

/** Folds a 32-bit number into a hash. The order matters. */
export function mix(hash: number, part: number): number {
  const product = Math.imul(hash ^ part, 0x9e3779b1);
  return ((product ^ (product >>> 15)) + 0x7f4a7c15) | 0;
}

/** The same for equal primitives, and for one and the same object. */
export function hashOf(value: unknown): number {
  if (typeof value === 'number') {
    if ((value | 0) === value) return value | 0;
    float[0] = value;
    return Number.isNaN(value) ? mix(1, 0) : mix(mix(2, floatBits[0]!), floatBits[1]!);
  }
  if (isObject(value)) {
    if (!identities.numbers.has(value)) identities.numbers.set(value, ++identities.last);
    return mix(3, identities.numbers.get(value)!);
  }
  const text = String(value);
  let hash = mix(4, (typeof value).charCodeAt(1));
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}
