import * as rates from './rates.js';
import { round, roundDown, shout, tax } from './rates.js';

const shelf: { missing?: () => void; jam(): never } = {
  jam() {
    throw new Error('jammed');
  },
};
const nothing = shelf.missing!;
const double = (amount: number): number => amount * 2;

function lock(): never {
  throw new Error('locked');
}

export function neverCalled(): number {
  return double(tax(1));
}

export const neverCalledArrow = () => double(1);

export function results(isHeavy: boolean): unknown[] {
  const before = round(1.5);
  roundDown();
  if (isHeavy) double(1);
  else double(2);
  shelf.missing?.();
  // oxlint-disable-next-line no-eval -- A direct one must still see its scope.
  const direct: unknown = eval('isHeavy');
  return [before, round(1.5), [1].map(double), isHeavy ? tax : double, shout`a${1}`, direct, { double }];
}

export const failures = [
  () => lock(),
  () => shelf.jam(),
  () => nothing(),
  () => shelf.missing!(),
  () => rates.shout(undefined as never),
  () => tax(1n as never),
  () => {
    double(1);
    [1].forEach(lock);
  },
];

export function countLetters(word: string): number {
  const double = (shelf: string[]) => shelf.concat(shelf);
  return double(word.split('')).length;
}

export const tooEarly = (() => {
  try {
    return declaredLater();
  } catch (error) {
    return (error as Error).message;
  }
})();
const declaredLater = () => 'in time';

export const bracketed = () => ({ length: shelf.missing?.name.trim().length });
