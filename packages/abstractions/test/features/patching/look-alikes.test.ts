import { runInThisContext } from 'node:vm';
import { expect, onTestFinished, test } from 'vitest';
import { fails } from '../../../../../conformance-tests/src/support/check.ts';
import { restoreAll, spyOn, times } from '../../support/library.ts';

test('a component with a capital letter is a method, though its text has the word class', () => {
  onTestFinished(restoreAll);
  const components = runInThisContext(`({ Card: function Card() { return '<p class="card">'; } })`) as {
    Card(): string;
  };
  const spy = spyOn(components);
  components.Card();
  spy.verify(c => c.Card(), times.once);
});

test('an object with a constructor of its own is not named as the prototype of that class', () => {
  onTestFinished(restoreAll);
  const spy = spyOn({ constructor: class Job {}, run() {} });
  const { message } = fails(() => spy.verify(job => job.run()), '.run()');
  expect(message).not.toContain('prototype');
});
