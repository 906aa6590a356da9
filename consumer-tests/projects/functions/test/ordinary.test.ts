import { writeFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { Badge, Price } from '../src/badge.js';
import { cycle } from '../src/cycle-a.js';
import { countLetters, failures, results, tooEarly } from '../src/ordinary.js';
import { equal, test } from './check.js';

test('writes down what the runs with and without the transform are compared by', () => {
  equal(Object.is(Badge().props.children.type, Price), true);
  const errors = failures.map(fail => {
    try {
      return fail();
    } catch (error) {
      const { message, stack } = error as Error;
      return [message, ...(stack?.match(/(?:ordinary|rates)\.[jt]s:\d+:\d+/g) ?? [])];
    }
  });
  // Istanbul's counters do not survive the journey, with or without the transform.
  const text = String(countLetters);
  const elsewhere: unknown =
    text.includes('cov_') || runInNewContext(`(${text})('hello')`, { __name: Object });
  const observed = { errors, elsewhere, results: results(true), cycle: cycle(), tooEarly };
  writeFileSync('observed.json', JSON.stringify(observed));
});
