import { testScenarios } from './support/scenarios.ts';

const NAMES =
  'mock spy instance when verify capture reset resetCalls anything anyString anyNumber anyFunction anyOfClass between deepEqual match notNull objectContaining';

const EACH = `let store: Store;
beforeEach(() => {
  store = mock<Store>();
});
`;

testScenarios(
  { 'ts-mockito': NAMES },
  {
    'answers, sequences and counts': {
      code: `${EACH}
it('passes with answers', async () => {
  when(store.find(1)).thenReturn('a', 'b').thenThrow(new Error('c'), new Error('d'));
  when(store.load(1)).thenResolve('x').thenReject();
  when(store.title).thenReturn('Shop');
  when(store.save(anything())).thenCall((item: Item) => item.id > 0);
  const it = instance(store);
  deepStrictEqual([it.find(1), it.find(1), it.title, it.save({ id: 1 }), await it.load(1)], ['a', 'b', 'Shop', true, 'x']);
  throws(() => it.find(1), /c/);
  throws(() => it.find(1), /d/);
  await rejects(it.load(1), /mocked 'load' rejected/);
  verify(store.find(1)).times(4);
  verify(store.load(1)).twice();
  verify(store.load(1)).atLeast(2);
  verify(store.load(1)).atMost(2);
  verify(store.close()).never();
});
it('fails for a count', () => { instance(store).close(); verify(store.close()).twice(); });
it('fails for no call', () => verify(store.close()).called());`,
      gives: [
        'let store: Mock<Store>;',
        "store.when(s => s.title).returns('Shop');",
        'store.verify(s => s.close(), times.never);',
      ],
      lacks: ['ts-mockito'],
    },
    'what is not arranged gives null': {
      code: `it('passes', () => {
  const till = instance(mock(Till));
  deepStrictEqual([till.price(1), till.open(), till.total, till.currency], [null, null, null, null]);
});
it('passes after a reset, and with an empty thenReturn', () => {
  const store = mock<Store>();
  when(store.title).thenReturn('Shop');
  reset(store);
  when(store.load(1)).thenResolve();
  when(store.find(1)).thenReturn('a');
  when(store.find(1)).thenReturn();
  instance(store as unknown as { then: undefined }).then = undefined;
  deepStrictEqual([instance(store).title, instance(store).find(1)], [null, 'a']);
});`,
      gives: ['when<unknown>(s => s.load(1)).resolves(undefined)'],
    },
    'objects match by identity, and deepEqual as lodash does': {
      code: `${EACH}
it('passes for the very object', () => { const item = { id: 1 }; instance(store).save(item); verify(store.save(item)).once(); verify(store.save({ id: 1 })).never(); });
it('fails for an equal one', () => { instance(store).save({ id: 1 }); verify(store.save({ id: 1 })).once(); });
it('passes for a later change', () => { const item = { id: 1 }; instance(store).save(item); item.id = 2; verify(store.save(deepEqual({ id: 2 }))).once(); });
it('passes for a nested matcher', () => { instance(store).save({ id: 1 }); verify(store.save(deepEqual({ id: anyNumber() }))).once(); });
it('fails for an undefined field', () => { instance(store).save({ id: 1, note: undefined }); verify(store.save(deepEqual({ id: 1 }))).once(); });
it('fails for another class', () => { instance(store).save(new Entity()); verify(store.save(deepEqual({ id: 1 }))).once(); });`,
    },
    'the number of arguments counts': {
      code: `${EACH}
it('passes when anything() has no argument to match', () => { instance(store).find(1); verify(store.find(1, anything())).never(); });
it('fails when it needs one', () => { instance(store).find(1); verify(store.find(1, anything())).once(); });
it('fails for a passed undefined', () => { instance(store).find(1, undefined); verify(store.find(1)).once(); });
it('fails for an omitted undefined', () => { instance(store).find(1); verify(store.find(1, undefined)).once(); });`,
    },
    'the other matchers': {
      code: `${EACH}
const check = () => verify(store.log(anyString(), anyFunction(), anyOfClass(Entity), between(1, 3), match('^a.c'), objectContaining({ id: 1 }), notNull())).once();
const good = ['', () => 1, new Entity(), 3, 'abc', { id: 1, note: '' }, undefined];
it('passes', () => { instance(store).log(...good); check(); });
[1, 1, { id: 1 }, 4, 'xabc', { id: 2 }, null].forEach((bad, index) =>
  it('fails for argument ' + index, () => { instance(store).log(...good.with(index, bad as never)); check(); }));`,
    },
    "a class's instance is none, and lacks optional functions": {
      code: `class Cart { onFull?: () => void; get size(): number { return 1; } add(): void {} }
it('passes', () => {
  const cart = instance(mock(Cart));
  deepStrictEqual([cart instanceof Cart, cart.onFull, cart.size, cart.add()], [false, null, null, null]);
});
it('fails after a change', () => { const store = mock<Store>(); const item = { id: 1 }; instance(store).save(item); item.id = 2; verify(store.save(objectContaining({ id: 1 }))).once(); });`,
    },
    'two instances stay apart when they are compared by structure': {
      code: `it('fails', () => { const kept = mock(Till); deepStrictEqual([instance(mock(Till))], [instance(kept)]); });
it('passes for interfaces, which were equal', () => deepStrictEqual([instance(mock<Store>())], [instance(mock<Store>())]));`,
    },
    'order goes by the first calls': {
      code: `${EACH}
it('passes', () => { const it = instance(store); it.find(1); it.close(); it.find(1); verify(store.find(1)).calledBefore(store.close()); verify(store.close()).calledAfter(store.find(1)); });
it('fails if the later came first too', () => { const it = instance(store); it.close(); it.find(1); it.close(); verify(store.find(1)).calledBefore(store.close()); });
it('fails if the later is missing', () => { instance(store).find(1); verify(store.find(1)).calledBefore(store.close()); });`,
    },
    'captors, and starting over': {
      code: `${EACH}
it('passes', () => {
  const other = mock(Till);
  [1, 2, 3].forEach(id => instance(store).load(id));
  const captor = capture(store.load);
  deepStrictEqual([capture(store.load).last(), captor.first(), captor.beforeLast(), captor.byCallIndex(2)], [[3], [1], [2], [3]]);
  resetCalls(store, other);
  verify(store.load(anything())).never();
});
it('fails for too few calls', () => { instance(store).load(1); capture(store.load).beforeLast(); });`,
    },
    'a spy, whose reset takes it off': {
      code: `it('passes', () => {
  const till = new Till();
  const spied = spy(till);
  when(spied.price(1)).thenReturn(5);
  deepStrictEqual([till.price(1), till.price(2)], [5, 4]);
  reset(spied);
  strictEqual(till.price(1), 2);
  strictEqual(Object.hasOwn(till, 'price'), false);
});`,
      gives: ['spied.reset();\n  spied.restore();'],
    },
    'an assertion that checks nothing stays so': {
      code: `${EACH}it('passes', () => {\n  verify(store.close());\n  verify(store.close()).once;\n});`,
      checksNothing: 2,
      lacks: ['verify('],
    },
    'helpers in other files, fields, renamed imports and wrapped matchers': {
      isComplete: true,
      files: {
        'setup.ts': `import * as mockito from '@typestrong/ts-mockito';
import type { Store } from '../shop.ts';
export interface Mocks { store: Store }
export const any = <T>(): T => mockito.anything() as T;
export default function make(): Mocks { const store = mockito.mock<Store>(); stock(store); return { store }; }
function stock(store: Store) { mockito.when(store.find(any())).thenReturn('a'); }
`,
      },
      code: `import { instance as real, verify as check } from '@typestrong/ts-mockito';
import type { Store } from '../shop.ts';
import makeMocks, { any } from './setup.ts';
class Fixture { store: Store = makeMocks().store; }
let store: Store | undefined;
beforeEach(() => { ({ store } = makeMocks()); });
it('passes', () => { real(store!).find(1); check(store!.find(any())).once(); });
it('fails', () => { const fixture = new Fixture(); check(fixture.store.find(any())).once(); });
`,
      gives: [
        'interface Mocks { store: Mock<Store> }',
        'let store: Mock<Store> | undefined;',
        'import makeMocks from',
      ],
    },
    'a test file that only hands its mocks to helpers': {
      isComplete: true,
      files: {
        'setup.ts': `import { mock, verify } from 'ts-mockito';
import type { Store } from '../shop.ts';
export const make = (): { store: Store } => ({ store: mock<Store>() });
export const checkClosed = (store: Store) => verify(store.close()).once();
`,
      },
      code: `import { checkClosed, make } from './setup.ts';
it('fails', () => { const { store } = make(); checkClosed(store); });
`,
      lacks: ['ts-mockito'],
    },
    'JavaScript with require': {
      isComplete: true,
      isJavaScript: true,
      files: {
        'setup.js': `const { mock } = require('ts-mockito');\nclass Till { price(id) { return id; } }\nfunction make() { return mock(Till); }\nmodule.exports = { make };\n`,
      },
      code: `'use strict';
const mockito = require('ts-mockito');
const { make } = require('./setup.js');
it('passes', () => { const till = make(); mockito.instance(till).price(1); mockito.verify(till.price(1)).once(); });
it('fails', () => { const till = make(); mockito.verify(till.price(1)).once(); });
`,
      gives: ["const { arg, times } = require('@semantic-mocking/abstractions');"],
      lacks: ['ts-mockito'],
    },
    'comments, quotes, line endings and names that are taken': {
      isComplete: true,
      code: `// Licence
import { instance, mock, /* counts */ verify, when } from "ts-mockito"
import type { Store } from "../shop.ts"

it("passes", () => {
\tconst times = [1].map((s) => s)
\tconst s = 1
\tconst store = mock<Store>(/* empty */)
\twhen(store.find(s /* id */, "a")) // why
\t\t.thenReturn("b")
\tinstance(store).find(times.length, "a")
\tverify(store.find(s, "a")).once(/* just */)
})
`.replaceAll('\n', '\r\n'),
      gives: [
        '// Licence\r\n/* counts */\r\nimport { mock, times as neutralTimes } from "@semantic-mocking/abstractions"\r\nimport type',
        '/* empty */',
        '\tstore.when((x) => x.find(s /* id */, "a")) // why\r\n\t\t.returns("b")\r\n',
        '\t/* just */\r\n\tstore.verify(',
      ],
    },
    'a mock that cannot be followed is left whole, beside one that can': {
      code: `it('passes', () => {
  const kept = mock<Store>();
  const moved = mock<Store>();
  when(kept.find(1)).thenReturn('a');
  [kept].forEach(each => reset(each));
  deepStrictEqual([instance(kept).find(1), instance(moved).find(1)], [null, null]);
});`,
      leaves: ['cannot be followed'],
      gives: ['mock as neutralMock', "when(kept.find(1)).thenReturn('a');", 'moved.instance'],
    },
    'a matcher in a variable, an awaited argument and a list in objectContaining are left': {
      code: `it('passes', async () => {
  const [some] = [1];
  const id = anyNumber();
  const a = mock<Store>();
  verify(a.find(id)).never();
  const b = mock<Store>();
  verify(b.find(await some)).never();
  const c = mock<Store>();
  instance(c).save({ id: 1, tags: ['a', 'b'] });
  verify(c.save(objectContaining({ tags: ['b'] }))).once();
});`,
      leaves: ['by way of a variable', 'awaited', 'objectContaining with an array'],
    },
  },
);
