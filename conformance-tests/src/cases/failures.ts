import {
  anyCall,
  arg,
  inOrder,
  mock,
  mockFunction,
  MockUsageError,
  times,
  UnexpectedCallError,
  VerificationError,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../support/case.ts';
import { caught } from '../support/caught.ts';
import { check, differs, equal, fails, failsWith, matches, refuses, same } from '../support/check.ts';
import { mockStore } from '../support/domain.ts';

function printed(...values: unknown[]): string {
  const spy = mockFunction({ name: 'f' });
  spy.instance(...values);
  return fails(() => spy.verifyNoOtherCalls()).actual.slice('  1. f('.length, -1);
}

function nested(
  depth: number,
  leaf: unknown,
  wrap: (inner: unknown) => unknown = inner => ({ inner }),
): unknown {
  let value = leaf;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

export const failureCases: Case[] = [
  ...rule('F1', {
    'too many calls are listed, with the matches marked and the reason given'() {
      const store = mockStore();
      for (const id of [1, 2, 1]) store.instance.find(id);
      const error = failsWith(
        () => store.verify(s => s.find(1), times.once, 'results are cached'),
        'Expected Store.find(1) once, but it happened 2 times.',
        'Because: results are cached',
        '',
        'Calls to find:',
        '  1. find(1)',
        '       matches',
        '  2. find(2)',
        '  3. find(1)',
        '       matches',
      );
      equal([error.expected, error.actual], ['Store.find(1) once', 'Store.find(1) 2 times']);
      same(fails(() => store.verify(s => s.find(1), 3), 'expected 1, got 2').actual, 'Store.find(1) 2 times');
    },
    'without calls to the member, it says what else happened'() {
      const store = mockStore();
      const first = 'Expected Store.close(any arguments) at least once, but it happened 0 times.';
      failsWith(() => store.verify(s => anyCall(s.close)), first, '', 'There were no calls to close.');
      store.instance.find(1);
      failsWith(
        () => store.verify(s => anyCall(s.close)),
        first,
        '',
        'There were no calls to close. What happened on Store:',
        '  1. find(1)',
      );
      const isEven = (id: number): boolean => id % 2 === 0;
      fails(
        () => store.verify(s => anyCall(s.find, isEven)),
        'find(arguments that isEven accepts)',
        'did not accept',
      );
      fails(() => store.verify(s => anyCall(s.find, id => id > 1)), 'arguments that the predicate accepts');
    },
    'the nearest calls are shown, in the order in which they happened'() {
      const store = mockStore();
      for (let index = 0; index < 30; index++) store.instance.log('far', index);
      store.instance.log(null, 'wanted');
      store.instance.log({ user: { name: 'Adam' } }, 'wanted');
      const error = fails(
        () => store.verify(s => s.log({ user: { name: 'Ada' } }, 'wanted')),
        '  8. ',
        '  31. ',
        '  32. ',
        '… and 22 more',
      );
      same(error.actual, "Store.log({ user: { name: 'Adam' } }, 'wanted')");
      equal(error.message.match(/^ {2}\d+/gm)!.map(Number), [1, 2, 3, 4, 5, 6, 7, 8, 31, 32]);
    },
    'a near miss is shown before a long run of matches, when calls are missing'() {
      const store = mockStore();
      for (let index = 0; index < 10; index++) store.instance.find(1);
      store.instance.find(2);
      fails(() => store.verify(s => s.find(1), 11), '11. find(2)');
      same(fails(() => store.verify(s => s.find(1), 9)).message.includes('find(2)'), false);
    },
    'a difference is found in a long text, and past what is shown'() {
      const start = 'x'.repeat(500);
      differs(
        `${start}a`,
        `${start}b`,
        `from character 481, expected '${'x'.repeat(20)}a', got '${'x'.repeat(20)}b'`,
      );
      differs(start, `${start}b`, 'from character 481');
      differs(new Set(range(200)), new Set([...range(199), -1]), 'they differ past what is shown');
      differs(
        nested(100, 1),
        nested(100, 2),
        'at inner.inner.inner.inner … .inner.inner.inner.inner: expected 1, got 2',
      );
      const spy = mockFunction();
      spy.instance(1, 2, 3, 4);
      same(fails(() => spy.verify(f => f()), 'argument 3').message.includes('argument 4'), false);
    },
    'values are printed the same way everywhere'() {
      class Point {
        x = 1;
      }
      const loop: Record<string, unknown> = {};
      loop['self'] = [loop];
      const shared = {};
      const rows: [unknown, string][] = [
        [
          [undefined, null, true, -0, NaN, 1n, Symbol('s')],
          '[undefined, null, true, -0, NaN, 1n, Symbol(s)]',
        ],
        ['it\'s "a"\n\\', "'it\\'s \"a\"\\n\\\\'"],
        [
          { a: 1, 'b c': 2, 3: 3, ü: 4, [Symbol('s')]: 5 },
          "{ '3': 3, a: 1, 'b c': 2, ü: 4, [Symbol(s)]: 5 }",
        ],
        [[{}, [], new Point(), Object.create(null)], '[{}, [], Point { x: 1 }, {}]'],
        [
          [
            new Map([
              ['a', 1],
              ['b', 2],
            ]),
            new Set([1, 2]),
          ],
          "[Map { 'a' => 1, 'b' => 2 }, Set { 1, 2 }]",
        ],
        [[new Date(0), new Date(NaN), /a/g], '[Date(1970-01-01T00:00:00.000Z), Date(invalid), /a/g]'],
        [
          [Object(1), Object('ab'), new URL('https://example.test/')],
          "[Number(1), String('ab'), URL('https://example.test/')]",
        ],
        [
          [new TypeError('bad'), Object.assign(new Error('a', { cause: 1 }), { code: 2 })],
          "[TypeError('bad'), Error('a') { cause: 1, code: 2 }]",
        ],
        [[new Uint8Array([1, 2]), Object.assign([1], { total: 2 })], '[Uint8Array [1, 2], [1, total: 2]]'],
        [[range, () => 1, Promise.resolve()], '[[Function range], [Function anonymous], [Promise]]'],
        [[mockStore().instance, mockStore().instance.find], '[[mock Store], [mock Store.find]]'],
        [[loop, shared, shared], '[{ self: [[Circular]] }, {}, {}]'],
        [nested(7, 1, inner => [inner]), '[[[[[[[Array]]]]]]]'],
        [
          new (class {
            a = 1;
          })(),
          'Object { a: 1 }',
        ],
      ];
      for (const [value, text] of rows) same(printed(value), text);
    },
    'keys in a chain are printed as code'() {
      type Grid = { [key: string]: Grid };
      fails(() => mock<Grid>().verify(g => g[12]!['1a']!['a1 ']!['b']), "mock[12]['1a']['a1 '].b");
    },
    'errors have a name and a code, no colour, and survive being sent as data'() {
      const store = mockStore({ name: '\u001b[31mRed\u001b[39m' });
      store.instance.log('\u001b[1mbold');
      const error = fails(
        () => store.verify(s => s.log(arg.is(() => false, '\u001b[32mgreen')), 1, '\u001b[1;2mdim'),
        'Red.log(arg.is(green))',
      );
      equal(JSON.parse(JSON.stringify(error)), {
        code: 'ERR_MOCK_VERIFICATION',
        expected: error.expected,
        actual: error.actual,
      });
      same(`${error.message}${error.expected}${error.actual}`.includes('\u001b'), false);
      const usage = refuses(() => store.verify(() => 1));
      equal(
        [error.name, 'cause' in error, usage.name, usage.code],
        ['VerificationError', false, 'MockUsageError', 'ERR_MOCK_USAGE'],
      );
      class Special extends MockUsageError {}
      const kinds = [Error, VerificationError, UnexpectedCallError, MockUsageError, Special];
      equal(
        [error, usage, new Special('a'), null].map(value => kinds.filter(kind => value instanceof kind)),
        [[Error, VerificationError], [Error, MockUsageError], [Error, MockUsageError, Special], []],
      );
    },
  }),
  ...rule(
    'F1',
    {
      "the stack starts in the user's code"() {
        const store = mockStore({ unarranged: 'throw' });
        // Each uses its result, since an engine with proper tail calls would drop the frame.
        const users = [
          function usersVerify() {
            return [store.verify(s => s.close())];
          },
          function usersMisuse() {
            return [store.when(s => s.close()).times(-1)];
          },
          function usersCall() {
            return [store.instance.find(1)];
          },
          function usersOrder() {
            return [inOrder(() => {})];
          },
        ];
        for (const user of users) {
          const { stack = '' } = caught(user) as Error;
          check(
            stack
              .split('\n')
              .find(line => /^\s+at (?!unknown$)/.test(line))
              ?.includes(user.name),
            `the stack starts in ${user.name}:\n${stack}`,
          );
        }
      },
    },
    "Node's modules",
  ),
  ...rule('F3', {
    'a huge argument does not crowd out its neighbours, and is compared in full'() {
      const store = mockStore();
      const [huge, small] = [range(200_000), { n: 1 }];
      store.instance.log(huge, small);
      small.n = 2;
      store.verify(s => s.log(range(200_000), { n: 1 }));
      fails(
        () => store.verify(s => s.log(huge.with(-1, 0), { n: 1 })),
        'at [199999]: expected 0, got 199999',
      );
    },
    'long values are cut short where they are printed'() {
      check(/^\[0, 1, 2, .*, … \d+ more\]$/.test(printed(range(5000))), 'a list says how much is left out');
      check(
        /^'x{160}'… 4840 more characters$/.test(printed('x'.repeat(5000))),
        'a text says how much is left out',
      );
      check(printed(...range(25)).endsWith('18, 19, … 5 more'), 'arguments say how many are left out');
      same(printed(...range(20)).endsWith('18, 19'), true);
    },
    'a message lists at most ten calls, and stays under 8 kB'() {
      for (const letter of ['x', 'é', '語', '🙂']) {
        const text = letter.repeat(5000);
        const store = mockStore({ name: text });
        for (let index = 0; index < 50; index++)
          store.instance.log({ [text]: text }, [text], `${index}${text}`, Symbol(text));
        const errors = [
          fails(
            () =>
              store.verify(
                s =>
                  s.log(
                    text,
                    text,
                    arg.is(() => false, text),
                  ),
                1,
                text,
              ),
            'but it happened 0 times',
            '… and 40 more',
          ),
          fails(() => store.verifyNoOtherCalls()),
        ];
        for (const { message } of errors) {
          check(new Blob([message]).size < 8000, 'the message is under 8 kB');
          check((message.match(/^ {2}\d+\. /gm) ?? []).length <= 10, 'at most ten calls are listed');
        }
      }
      const store = mockStore();
      for (const id of range(10)) store.instance.find(id);
      same(fails(() => store.verifyNoOtherCalls()).message.endsWith('10. find(9)'), true);
      store.instance.find(10);
      fails(() => store.verifyNoOtherCalls(), '10. find(9)\n  … and 1 more');
    },
    'data a thousand deep is compared, and deeper data is refused by name'() {
      for (const wrap of [
        (inner: unknown) => ({ inner }),
        (inner: unknown) => [inner],
        (inner: unknown) => new Set([inner]),
        (inner: unknown) => new Map([[1, inner]]),
      ]) {
        matches(nested(1000, 1, wrap), nested(1000, 1, wrap));
        const spy = mockFunction();
        const deep = nested(20_000, 1, wrap);
        spy.instance(deep);
        spy.verify(f => f(deep), times.once);
        refuses(() => spy.verify(f => f(nested(20_000, 1, wrap)), times.never), 'The limit is 1,000 levels');
      }
      const spy = mockFunction();
      spy.instance(nested(1002, 1));
      refuses(() => spy.verify(f => f(nested(1002, 1))), 'too deep to compare');
      spy.clearCalls();
      const sets = (): unknown => nested(5000, 1, inner => new Set([inner, {}]));
      spy.instance(sets());
      refuses(() => spy.verify(f => f(sets())), 'too deep to compare');
    },
    'a large Set of objects is compared in order, and refused by name out of order'() {
      const objects = (): object[] => range(1600).map(id => ({ id }));
      matches(new Set(objects()), new Set(objects()));
      const spy = mockFunction();
      spy.instance(new Set(objects().toReversed()));
      refuses(() => spy.verify(f => f(new Set(objects())), times.never), 'too many objects in another order');
    },
  }),
];
