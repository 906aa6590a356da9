import { isolated } from '@semantic-mocking/abstractions';
import { LOOK_ALIKES, testRowsOf } from '../support/rows.js';

testRowsOf('it.each', (rows, title, test) => it.each(rows)(title, test));
testRowsOf('it.concurrent.each', (rows, title, test) => it.concurrent.each(rows)(title, test));

describe.each(LOOK_ALIKES)(
  'describe.each, %s',
  isolated((name, done) => {
    it(`a wrapped describe block gets the function ${name} itself`, () => {
      expect(done).toBe(Object.fromEntries(LOOK_ALIKES)[name]);
    });
  }),
);
