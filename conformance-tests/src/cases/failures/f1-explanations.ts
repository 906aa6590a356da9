import {
  anyCall,
  arg,
  BehaviourFor,
  inOrder,
  mock,
  mockFunction,
  MockUsageError,
  semantic,
  SemanticMock,
  times,
  UnexpectedCallError,
  VerificationError,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught, rejection } from '../../support/caught.ts';
import {
  check,
  differs,
  equal,
  fails,
  failsWith,
  isError,
  refuses,
  same,
  untyped,
} from '../../support/check.ts';
import { mockStore, type Store } from '../../support/domain.ts';
import { nested, printed, range } from '../../support/large-values.ts';
import { ada, RepositoryMock, StorageMock } from '../../support/vocabularies.ts';

export const f1Explanations: Case[] = [
  ...rule('F1', {
    'each wrong field is named, up to five'() {
      const store = mockStore();
      store.instance.log({ id: 1, user: { name: 'Adam', tags: ['a', 'x'] }, extra: true }, 'info');
      failsWith(
        () => store.verify(s => s.log({ id: 2, user: { name: 'Ada', tags: ['a', 'b'] } }, 'warn')),
        "Expected Store.log({ id: 2, user: { name: 'Ada', tags: ['a', 'b'] } }, 'warn') at least once, but it happened 0 times.",
        '',
        'Calls to log:',
        "  1. log({ id: 1, user: { name: 'Adam', tags: ['a', 'x'] }, extra: true }, 'info')",
        '       argument 1, at id: expected 2, got 1',
        "       argument 1, at user.name: expected 'Ada', got 'Adam'",
        "       argument 1, at user.tags[1]: expected 'b', got 'x'",
        '       argument 1, at extra: expected undefined, got true',
        "       argument 2: expected 'warn', got 'info'",
      );
      store.clearCalls();
      store.instance.log([1, 2, 3, 4, 5, 6, 7]);
      fails(
        () => store.verify(s => s.log([0, 0, 0, 0, 0, 0, 0])),
        'at [4]: expected 0, got 5\n       … and more',
      );
    },
    "a long call's diff has a line for each field, and differs only in the wrong ones"() {
      const store = mockStore();
      store.instance.log({ id: 1, user: { name: 'Adam', city: 'Ulm' }, at: new Date(0) }, 'info');
      const wrong = (s: Store) =>
        s.log(arg.like({ user: { name: 'Ada', zip: '89073' }, id: arg.ofType('number') }), arg.any());
      const linesWith = (...user: string[]) =>
        [
          'Store.log(',
          '  {',
          '    id: 1,',
          '    user: {',
          ...user.map(line => `      ${line},`),
          '    },',
          '    at: Date(1970-01-01T00:00:00.000Z),',
          '  },',
          "  'info',",
          ')',
        ].join('\n');
      for (const { expected, actual } of [
        fails(() => store.verify(wrong)),
        fails(() => store.verifyNth(1, wrong)),
      ]) {
        same(expected, linesWith("name: 'Ada'", "city: 'Ulm'", "zip: '89073'"));
        same(actual, linesWith("name: 'Adam'", "city: 'Ulm'"));
      }
    },
    'a failure names the assertion, the expectation, the count and the difference'() {
      const storage = new StorageMock();
      storage.instance.delete({ id: 7, name: 'Adam' });
      const error = failsWith(
        () => storage.assert.deleted(ada),
        "StorageMock.assert.deleted({ id: 7, name: 'Ada' }) failed",
        '',
        "Expected StorageMock.delete({ id: 7, name: 'Ada' }) once, but it happened 0 times.",
        '',
        'Calls to delete:',
        "  1. delete({ id: 7, name: 'Adam' })",
        "       argument 1, at name: expected 'Ada', got 'Adam'",
      );
      equal(
        [error.expected, error.actual],
        ["StorageMock.delete({ id: 7, name: 'Ada' })", "StorageMock.delete({ id: 7, name: 'Adam' })"],
      );
      check(error.stack?.includes(error.message), 'the stack has the whole message');
    },
    async 'it names the word that the test called: a getter, a field, an outer word or an async one'() {
      const numbers = new RepositoryMock<number>();
      const titleOf = (error: Error): string => error.message.split('\nExpected')[0]!;
      same(titleOf(fails(() => numbers.assert.purged(1))), 'RepositoryMock.assert.purged(1) failed\n');
      same(titleOf(fails(() => numbers.assert.wasListed())), 'RepositoryMock.assert.wasListed() failed\n');
      same(
        titleOf(isError(await rejection(numbers.assert.deletesSoon(1)), VerificationError)),
        'RepositoryMock.assert.deletesSoon(1) failed\n',
      );
      numbers.instance.add(1);
      same(
        titleOf(fails(() => numbers.assert.nothingWasAdded)),
        'RepositoryMock.assert.nothingWasAdded failed\n',
      );
      same(titleOf(fails(() => numbers.verify(r => r.list()))).startsWith('Expected'), true);
    },
    'it finds a vocabulary within a vocabulary, and leaves other errors alone'() {
      const own = new Error('own');
      class Group extends BehaviourFor<GroupedMock> {
        ran(): void {
          this.mock.verify(m => m.run());
        }
        breaks(): never {
          throw own;
        }
      }
      class Groups extends BehaviourFor<GroupedMock> {
        readonly jobs: Group = new Group(this.mock);
      }
      class GroupedMock extends SemanticMock<{ run(): void }> {
        readonly nothing = null;
        readonly neighbour = mockStore({ props: { size: 1 } }).instance;
        override readonly assert: Groups = new Groups(this);
      }
      const grouped = new GroupedMock();
      fails(() => grouped.assert.jobs.ran(), 'GroupedMock.assert.jobs.ran() failed');
      fails(() => new Group(grouped).ran(), 'Group.ran() failed');
      same(
        isError(
          caught(() => grouped.assert.jobs.breaks()),
          Error,
        ).message,
        'own',
      );
    },
    'a failure of one mock names such a member of another, from the same test'() {
      const request = mock<{ user?: object; before?: object; header(): void }>({ name: 'request' });
      check(request.instance.before, 'it is truthy');
      const response = mockStore();
      if (!request.instance.user) response.instance.close();
      request.instance.header();
      fails(() => response.verify(s => s.close()), 'Read as a function and never called: request.user.\n');
    },
    'a failure names the members that were read as functions and never called'() {
      for (const unarranged of ['ignore', 'throw', 'deep'] as const) {
        const store = mockStore({ unarranged, props: { title: 'a' } });
        store.when(s => anyCall(s.find));
        store.when(s => s.load(1));
        if (store.instance.owner && store.instance.title) store.instance.find(1);
        store.instance.find(2);
        const hint = 'Read as a function and never called: Store.owner.\n';
        fails(() => store.verify(s => s.close()), hint);
        fails(() => store.verifyNth(1, s => s.find(2)), hint);
        fails(() => store.verifyNoOtherCalls(), hint);
        fails(() => store.verifyAll(), hint);
        fails(() => inOrder(() => [2, 1].forEach(id => store.verify(s => s.find(id)))), hint);
        store.clearCalls();
        failsWith(
          () => store.verify(s => s.close()),
          'Expected Store.close() at least once, but it happened 0 times.',
          '',
          'There were no calls to close.',
        );
      }
    },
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
      async 'the stack of a word starts in the test, with the vocabulary below, and so does that of verifyAgainst'() {
        const m = mockStore();
        function inVocabulary(): void {
          m.verify(s => s.close());
        }
        class Assertions extends BehaviourFor<typeof m> {
          get wasClosed(): this {
            inVocabulary();
            return this;
          }
        }
        const { assert } = semantic(m, {
          assert: { wasClosed: inVocabulary, closesSoon: () => Promise.resolve().then(inVocabulary) },
        });
        m.instance.find(1);
        const checks = [
          function byWord() {
            assert.wasClosed();
          },
          function byGetter() {
            return new Assertions(m).wasClosed;
          },
          async function byAsyncWord() {
            await assert.closesSoon();
          },
          async function byReplay() {
            await m.verifyAgainst(untyped({ find: () => 'found' }));
          },
        ];
        for (const test of checks) {
          const { stack = '' } = (await rejection(Promise.resolve().then<unknown>(test))) as Error;
          const [first, ...below] = stack.match(/^ {4}at .*/gm) ?? [];
          check(first?.includes(test.name), `the stack starts in ${test.name}:\n${stack}`);
          check(
            test.name === 'byReplay' || below[0]?.includes('inVocabulary'),
            `the word follows:\n${stack}`,
          );
        }
      },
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
];
