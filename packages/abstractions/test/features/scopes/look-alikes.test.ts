import { runInThisContext } from 'node:vm';
import { expect, onTestFinished, test } from 'vitest';
import { differs, fails, matches, refuses } from '../../../../../conformance-tests/src/support/check.ts';
import { arg, mockFunction, restoreAll, spyOn, times } from '../../support/library.ts';

test('a proxy that lists nothing does not equal an empty object', () => {
  const settings = new Proxy({}, { get: (_target, key) => (key === 'theme' ? 'dark' : undefined) });
  differs(settings, {}, 'a proxy that shows nothing');
  matches(settings, settings);
});

test('a predicate without return is refused, though its text mentions native code', () => {
  const predicate = runInThisContext("fn => { String(fn).endsWith('{ [native code] }');}") as () => boolean;
  const f = mockFunction<(value: unknown) => void>();
  f.instance(Math.max);
  refuses(() => f.verify(fn => fn(arg.is(predicate)), times.never), 'has no return statement');
});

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

test.each([undefined, null])('a getter that throws %s does not stop a comparison', thrown => {
  const Account = runInThisContext(`(thrown, balances = new WeakMap()) => class Account {
    constructor(balance) { balances.set(this, balance); }
    get balance() { return balances.get(this); }
    get overdraft() { throw thrown; }
  }`)(thrown) as new (balance: number) => object;
  matches(new Account(1), new Account(1));
  differs(new Account(1), new Account(2));
});
