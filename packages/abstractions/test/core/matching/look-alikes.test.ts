import { runInThisContext } from 'node:vm';
import { test } from 'vitest';
import { differs, matches, refuses } from '../../../../../conformance-tests/src/support/check.ts';
import { arg, mockFunction, times } from '../../support/library.ts';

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

test.each([undefined, null])('a getter that throws %s does not stop a comparison', thrown => {
  const Account = runInThisContext(`(thrown, balances = new WeakMap()) => class Account {
    constructor(balance) { balances.set(this, balance); }
    get balance() { return balances.get(this); }
    get overdraft() { throw thrown; }
  }`)(thrown) as new (balance: number) => object;
  matches(new Account(1), new Account(1));
  differs(new Account(1), new Account(2));
});
