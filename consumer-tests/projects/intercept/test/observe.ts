import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { countLetters, failures, pack } from '../src/ordinary.js';

/** Writes down what the runs with and without the transform are compared by. */
export function observe(): void {
  assert.equal(pack(true).kind, 'Crate');
  const errors = failures({} as never).map(fail => {
    try {
      return fail();
    } catch (error) {
      const { message, stack } = error as Error;
      return [message, ...(stack?.match(/ordinary\.\w+:\d+:\d+/g) ?? [])];
    }
  });
  // Istanbul's counters do not survive the journey, with or without the transform.
  const text = String(countLetters);
  const elsewhere: unknown = text.includes('cov_') || runInNewContext(`(${text})('hello')`);
  writeFileSync('observed.json', JSON.stringify({ errors, elsewhere }));
}
