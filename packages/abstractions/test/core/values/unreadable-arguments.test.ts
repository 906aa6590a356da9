import { describe, expect, test } from 'vitest';
import { fails } from '../../../../../conformance-tests/src/support/check.ts';
import { arg, mock, mockFunction, times } from '../../support/library.ts';

const refuse = (): never => {
  throw new Error('Access denied.');
};
const overflow = (): never => overflow();

function revoked(target: object): object {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

function detached(wrap: (buffer: ArrayBuffer) => object): object {
  const buffer = new ArrayBuffer(4);
  const value = wrap(buffer);
  structuredClone(buffer, { transfer: [buffer] });
  return value;
}

const UNREADABLE: [string, () => object][] = [
  ['a detached buffer', () => detached(buffer => buffer)],
  ['a typed array over one', () => detached(buffer => new Uint8Array(buffer))],
  ['a DataView over one', () => detached(buffer => new DataView(buffer))],
  ['a revoked proxy', () => revoked({})],
  ['a revoked function', () => revoked(() => {})],
  ['an heir of a revoked proxy', () => Object.create(revoked({})) as object],
  [
    'an heir of a proxy that refuses `in`',
    () => Object.create(new Proxy({ id: 1 }, { has: refuse })) as object,
  ],
  ['a Request that was never constructed', () => Object.create(Request.prototype) as object],
  ['a long list that refuses its keys', () => new Proxy(Array<number>(3000).fill(0), { ownKeys: refuse })],
  ['an object whose getter throws', () => Object.defineProperty({}, 'id', { get: refuse, enumerable: true })],
  ...['get', 'has', 'ownKeys', 'getPrototypeOf', 'getOwnPropertyDescriptor'].flatMap(
    (trap): [string, () => object][] => [
      [`a proxy whose ${trap} throws`, () => new Proxy({ id: 1 }, { [trap]: refuse })],
      [`a proxy whose ${trap} never ends`, () => new Proxy({ id: 1 }, { [trap]: overflow })],
    ],
  ),
];

describe.each(UNREADABLE)('%s', (_what, make) => {
  test('is recorded and printed, and the fields beside it are kept', () => {
    const send = mockFunction({ name: 'send' });
    const message = { status: 'draft', part: make() };
    send.instance(make(), message, [...Array<number>(1500).fill(0), make()]);
    message.status = 'sent';
    send.verify(f => f(arg.any(), arg.like({ status: 'draft' }), arg.any()), times.once);
    fails(() => send.verify(f => f('another')), "status: 'draft'");
  });

  test('is given as an answer', () => {
    const [load, part] = [mockFunction<() => { part: object }>(), make()];
    load.when(f => f()).returns({ part });
    expect(load.instance().part === part).toBe(true);
  });

  test('is taken by the link of a chain', () => {
    const files = mock<{ open(part: object): { close(): void } }>({ unarranged: 'deep' });
    for (const part of [make(), make()]) files.instance.open({ part }).close();
    files.verify(f => f.open(arg.any()).close(), 2);
  });
});

test.each<[string, (draft: object) => unknown]>([
  ['as an argument', draft => draft],
  ['inside one', draft => ({ draft })],
])('a revoked proxy in a selector matches only itself, %s', (_where, wrap) => {
  const [save, draft] = [mockFunction(), revoked({})];
  save.instance(wrap({}));
  fails(() => save.verify(f => f(wrap(draft))));
  save.instance(wrap(draft));
  save.verify(f => f(wrap(draft)), times.once);
});
