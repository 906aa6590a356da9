import { early, seenEarly } from './cycle-b.js';

export function hoisted(): string {
  return 'hoisted';
}

export const late = (): string => 'late';

export const cycle = (): string[] => [early(), ...seenEarly];
