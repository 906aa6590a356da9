import { expect, test, vi } from 'vitest';
import { differs, matches } from '../../../../../conformance-tests/src/support/check.ts';
import { setsOnInstance } from '../../../src/core/source/functions.ts';
import { parse } from '../../../src/core/source/syntax.ts';
import { mock, spyOn } from '../../support/library.ts';
import { run } from './from-text.ts';

vi.mock('../../../src/core/source/syntax.ts', { spy: true });

test('plain data and plain classes need no parser, and a suspect is parsed once', () => {
  const [Point, Vault] = run(`return [
    class { constructor(x) { this.x = x; } move() { this.x++; return this; } },
    class { #gold; },
  ]`) as (new (x: number) => { move(): unknown })[];

  matches({ points: [new Point!(1)] }, { points: [new Point!(1)] });
  mock(Point!).instance.move();
  expect(parse).not.toHaveBeenCalled();

  for (const gold of [1, 2]) differs(new Vault!(gold), new Vault!(gold), 'private state');
  expect(parse).toHaveBeenCalledOnce();
});

test('a spy on an instance parses nothing, and its class is judged as it was before a later patch', () => {
  const Account = run(`const balances = new WeakMap();
    return class {
      deposit(sum) { balances.set(this, (balances.get(this) ?? 0) + sum); return this; }
    }`) as new () => { id?: number; deposit(sum: number): object };
  const accountWith = (sum: number) => Object.assign(new Account().deposit(sum), { id: 1 });
  vi.mocked(parse).mockClear();

  spyOn(new Account()).restore();
  expect(parse).not.toHaveBeenCalled();

  using _ = spyOn(Account.prototype as object);
  differs(accountWith(1), accountWith(2), 'private state');
});

test('a method that only calls a member is not parsed to see whether it sets it', () => {
  const [calls, sets] = run(
    'return [function () { this.save(); }, function () { this.save = 1; }]',
  ) as Function[];
  vi.mocked(parse).mockClear();
  expect(setsOnInstance(calls!, 'save')).toBe(false);
  expect(parse).not.toHaveBeenCalled();
  expect(setsOnInstance(sets!, 'save')).toBe(true);
});
