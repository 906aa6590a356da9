import jasmineCore from 'jasmine-core';
import { describe, expect, test } from 'vitest';
import { differs, matches, refuses } from '../../../../../conformance-tests/src/support/check.ts';
import { anyCall, arg, mock, mockFunction, times } from '../../support/library.ts';

const jasmine = jasmineCore.core(jasmineCore);

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

describe("Jasmine's matchers", () => {
  test.each<[string, (inner: unknown) => unknown, (value: unknown) => unknown]>([
    ['objectContaining', id => jasmine.objectContaining({ id }), id => ({ id, name: 'Ada' })],
    ['arrayContaining', item => jasmine.arrayContaining([item]), item => [null, item]],
    ['setContaining', item => jasmine.setContaining(new Set([item])), item => new Set([null, item])],
    ['mapContaining', id => jasmine.mapContaining(new Map([['id', id]])), id => new Map([['id', id]])],
  ])('%s compares values, and asks the matchers inside it', (_, containing, holding) => {
    for (const inner of [{ n: 1 }, { n: jasmine.any(Number) }, arg.like({ n: 1 })]) {
      matches(containing(inner), holding({ n: 1 }));
      differs(containing(inner), holding({ n: 'one' }));
    }
  });

  test('see an argument as it was, and hand the very object to arg.same', () => {
    const save = mockFunction();
    const user = { name: 'Ada' };
    save.instance({ user }, [user]);
    user.name = 'Bo';

    const both = (inner: unknown): unknown[] => [
      jasmine.objectContaining({ user: inner }),
      jasmine.arrayContaining([inner]),
    ];
    save.verify(f => f(...both({ name: 'Ada' })), times.once);
    save.verify(f => f(...both(arg.same(user))), times.once);
    save.verify(f => f(...both({ name: 'Bo' })), times.never);
  });

  test("a tester of one's own can print a value", () => {
    const printedAs = (text: string): object => ({
      asymmetricMatch: (actual: unknown, util: { pp(value: unknown): string }) => util.pp(actual) === text,
    });
    matches(printedAs("'tea'"), 'tea');
    differs(printedAs("'tea'"), 'rice');
  });
});

describe("a runner's matcher over data that has changed and was not kept", () => {
  function savedAndEmptied() {
    const save = mockFunction({ name: 'save' });
    const ids = range(1100);
    save.instance({ ids });
    ids.length = 0;
    return save;
  }

  test('is refused if a matcher inside it needs that data', () => {
    const save = savedAndEmptied();
    const holding = (id: number): unknown => expect.objectContaining({ ids: arg.contains(id) });
    save.verify(f => f(holding(0)), times.once);
    refuses(() => save.verify(f => f(holding(-1))), 'It cannot be told whether the call matches');
  });

  test('is refused if it trips over that data', () => {
    const save = savedAndEmptied();
    const endsWell = { asymmetricMatch: (ids: number[]) => ids.at(-1)!.toFixed() === '1099' };
    refuses(() => save.verify(f => f({ ids: endsWell }), times.never), 'its Array has changed');
  });
});

describe("what only resembles one of an engine's matchers", () => {
  const MEMBERS_OF_SINONS = ['test', 'message', 'and', 'or'];

  test.each(MEMBERS_OF_SINONS)("an instance with all members of sinon's but %s is data", missing => {
    const members = MEMBERS_OF_SINONS.filter(name => name !== missing).map(name => [name, () => true]);
    const prototype = Object.fromEntries(members) as object;
    const rule = (limit: number): object => Object.assign(Object.create(prototype) as object, { limit });
    matches(rule(1), rule(1));
    differs(rule(1), rule(2), 'at limit');
  });

  test.each<[string, () => object | null]>([
    ['Object', () => Object.prototype],
    ['nothing', () => null],
    ['a prototype without a constructor', () => Object.create(null) as object],
  ])('an instance with a match method, whose class extends %s, is data', (_, base) => {
    const prototype = Object.assign(Object.create(base()) as object, { match: () => true });
    const route = (path: string): object => Object.assign(Object.create(prototype) as object, { path });
    matches(route('/a'), route('/a'));
    differs(route('/a'), route('/b'), 'at path');
  });

  test("a double with all members of sinon's is compared by identity, and never asked", () => {
    class Rule {
      test(): boolean {
        return true;
      }
      message(): void {}
      and(): void {}
      or(): void {}
    }
    const rule = mock(Rule);
    rule.when(r => anyCall(r.test)).returns(true);

    for (const expected of [rule.instance, arg.deepEqual(rule.instance)]) {
      matches(expected, rule.instance);
      differs(expected, mock(Rule).instance);
    }
    rule.verifyNoOtherCalls();
  });
});
