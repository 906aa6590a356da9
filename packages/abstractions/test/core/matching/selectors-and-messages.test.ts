import { promisify } from 'node:util';
import sinon from 'sinon';
import { describe, expect, onTestFinished, test } from 'vitest';
import { caught } from '../../../../../conformance-tests/src/support/caught.ts';
import {
  differs,
  fails,
  matches,
  refuses,
  untyped,
} from '../../../../../conformance-tests/src/support/check.ts';
import {
  addEquality,
  anyCall,
  arg,
  callStartingWith,
  mock,
  mockFunction,
  spyOn,
  times,
} from '../../support/library.ts';

const mockShop = () => mock<{ price(item: number): number; load(): Promise<string> }>({ name: 'shop' });

describe('a selector', () => {
  test('may be a block that returns nothing', () => {
    const shop = mockShop();
    shop.instance.price(1);
    shop.verify(s => {
      s.price(1);
    });
    fails(() =>
      shop.verify(s => {
        s.price(2);
      }),
    );
  });

  test('is refused as async, even if it waits before it selects', () => {
    const late = async (s: { price(item: number): number }) => {
      await Promise.resolve();
      return s.price(1);
    };
    refuses(() => mockShop().when(late), 'The selector is async');
  });

  test('with callStartingWith and no leading argument reads as any call', () => {
    fails(() => mockShop().verify(s => callStartingWith(s.price)), 'shop.price(any arguments)');
  });

  test('may leave out the callback that promisify adds, but no value stands for it', async () => {
    const read = Object.assign((_path: string, ..._rest: unknown[]) => {}, {
      [promisify.custom]: () => Promise.resolve('real'),
    });
    const files = { read };
    const spy = spyOn(files);
    onTestFinished(() => spy.restore());
    spy.when(f => anyCall(f.read)).callsBack(null, 'Tea');

    await promisify(files.read)('menu.txt');

    spy.verify(f => f.read('menu.txt'), times.once);
    spy.verify(f => f.read('menu.txt', 'utf8'), times.never);
  });
});

test('an async byDefault block is refused before it can arrange anything later', async () => {
  const shop = mockShop();
  const block = async () => {
    await Promise.resolve();
    shop.when(s => s.price(1)).returns(5);
  };
  refuses(() => shop.byDefault(untyped(block)), 'is asynchronous');
  await Promise.resolve();
  expect(shop.instance.price(1)).toBeUndefined();
});

test.each<[string, unknown]>([
  ['an object', { source: 'tea' }],
  ['a function', () => true],
])('arg.matches refuses %s', (_, pattern) => {
  refuses(() => arg.matches(untyped(pattern)), 'arg.matches needs a regular expression');
});

test.each([undefined, null, 'Money'])('addEquality refuses %s for a class', type => {
  refuses(() => addEquality(untyped(type), () => true), 'addEquality needs a class');
});

test.each<[string, (body: () => boolean) => unknown]>([
  ['a selector', body => mockShop().when(body)],
  ['a byDefault block', body => mockShop().byDefault(body)],
  ['a predicate', body => matches(arg.is(body), 1)],
  ["a runner's matcher", body => matches({ asymmetricMatch: body }, 1)],
  ["one of sinon's matchers", body => matches(arg.deepEqual(sinon.match(body)), 1)],
])('the stack of a mistake inside %s starts at that mistake', (_, run) => {
  function mistaken(): boolean {
    return arg.ofType(untyped('text'));
  }
  const { stack } = caught(() => run(mistaken)) as Error;
  expect(/^ +at .*/m.exec(stack!)?.[0]).toContain('mistaken');
});

describe('a failure', () => {
  test.each([undefined, null])('contrasts a text with %s', nothing => {
    differs('tea', nothing, `expected 'tea', got ${nothing}`);
  });

  test('skips the common start of two texts once it would fill the line', () => {
    const start = 'x'.repeat(100);
    const rest = 'x'.repeat(20);
    differs(`${start}a`, `${start}b`, `from character 81, expected '${rest}a', got '${rest}b'`);
  });

  test.each([
    ['abcdefghijkl', 'a.b.c.d.e.f.g.h.i.j.k.l'],
    ['abcdefghijklm', 'a.b.c.d … .j.k.l.m'],
  ])('shortens a path only past twelve steps: %s', (keys, path) => {
    const leadingTo = (value: number): unknown =>
      keys.split('').reduceRight<unknown>((inner, key) => ({ [key]: inner }), value);
    differs(leadingTo(1), leadingTo(2), `at ${path}: expected 1, got 2`);
  });

  test('shows a call that differs in one field ahead of those that lack the argument', () => {
    const save = mockFunction({ name: 'save' });
    for (let count = 0; count < 12; count++) save.instance();
    save.instance({ id: 2 });
    fails(() => save.verify(f => f(arg.passed({ id: 1 }))), '13. save({ id: 2 })');
  });
});

describe('the remedy for a limit between two answers', () => {
  test('names a rejection without printing its error', () => {
    const arrangement = mockShop()
      .when(s => s.load())
      .rejects(new Error('Busy.'))
      .times(2);
    refuses(() => arrangement.resolves('Tea'), ".rejects(error).rejects(error).resolves('Tea').");
  });

  test.each([
    [7, `${'.returns(1)'.repeat(7)}.returns(2)`],
    [8, '.returns(1).returns(1).returns(1) … .returns(1).returns(2)'],
  ])('shortens the answers only past eight: times(%i)', (count, answers) => {
    const arrangement = mockShop()
      .when(s => s.price(1))
      .returns(1)
      .times(count);
    refuses(() => arrangement.returns(2), `the last repeats: ${answers}.`);
  });
});
