/** Beyond these a file is refused. docs/transform.md states them. */
export const LIMITS = {
  characters: 16_000_000,
  /** Of the syntax tree, where each term of a sum is one. */
  levels: 50_000,
  /** Brackets take far more of the parser's stack than terms do. At least so many fit, which is more than Node loads. */
  brackets: 5000,
  /** For the parser. It needs far more than usual for some code, such as a long sum of BigInts. */
  gigabytes: 2,
  seconds: 60,
} as const;

/** Why a file was not parsed, as the rest of a sentence that starts with its name. */
export interface Refusal {
  readonly reason: string;
}

const figure = (amount: number): string => amount.toLocaleString('en-US');

export function tooLong(characters: number): Refusal {
  return { reason: `has ${figure(characters)} characters, and the limit is ${figure(LIMITS.characters)}` };
}

export function tooDeep(levels: number): Refusal {
  return { reason: `nests ${figure(levels)} levels deep, and the limit is ${figure(LIMITS.levels)}` };
}

export function tooMuchForParser(ending: string): Refusal {
  const { levels, brackets, gigabytes, seconds } = LIMITS;
  return {
    reason:
      `is too much for the parser, whose limits are ${figure(levels)} levels of nesting, ` +
      `${figure(brackets)} brackets in one another, ${gigabytes} GB and ${seconds} seconds (${ending})`,
  };
}
