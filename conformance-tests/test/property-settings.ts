import type { Parameters } from 'fast-check';

function wholeNumber(name: string, fallback: number) {
  const text = process.env[name];
  if (!text) return fallback;
  if (!/^-?\d+$/.test(text)) throw new Error(`${name} must be a whole number, but it is "${text}".`);
  return Number(text);
}

/** The same programs on every run, unless `PROPERTY_SEED` or `PROPERTY_PROGRAMS` asks for others. */
export function settings(programs: number) {
  const numRuns = wholeNumber('PROPERTY_PROGRAMS', programs);
  if (numRuns < 1) throw new Error(`PROPERTY_PROGRAMS must be at least 1, but it is ${numRuns}.`);
  return { numRuns, seed: wholeNumber('PROPERTY_SEED', 1) } satisfies Parameters;
}

/** Test options for a run that lasts as long as the settings say. */
export const UNTIMED = { timeout: 0 };
