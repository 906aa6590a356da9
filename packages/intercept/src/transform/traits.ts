import type { Traits } from '../parsing/use.ts';

/** A call site tells its traits in one number, which is short and costs nothing to make. */
export const BITS: Readonly<Record<keyof Traits, number>> = {
  isOptionalCall: 1,
  isOptionalMember: 2,
  isAfterOptional: 4,
  isBeforeCall: 8,
  addsListener: 16,
  removesListener: 32,
  isCopy: 64,
};

export function bitsOf(traits: Traits = {}): number {
  let bits = 0;
  for (const name in traits) if (traits[name as keyof Traits]) bits |= BITS[name as keyof Traits];
  return bits;
}
