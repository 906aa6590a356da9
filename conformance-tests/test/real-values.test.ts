import { DeleteObjectCommand, GetObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { Temporal as JsTemporal } from '@js-temporal/polyfill';
import { addEquality, arg, mock, mockFunction, times, useAdapter } from '@semantic-mocking/abstractions';
import { ObjectId } from 'bson';
import { expect as jestExpect } from 'expect';
import { Window } from 'happy-dom';
import { List } from 'immutable';
import { JSDOM } from 'jsdom';
import { autorun, makeAutoObservable, observable, runInAction } from 'mobx';
import sinon from 'sinon';
import { Temporal } from 'temporal-polyfill';
import mockito from 'ts-mockito';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { mock as extendedMock } from 'vitest-mock-extended';
import { differs, matches } from '../src/support/check.ts';
import { engines } from './engines.ts';

const { window: jsdom } = new JSDOM(
  '<button id="save">Save all of the open files</button><button>No</button>',
);
const happyDom = new Window();
happyDom.document.write(jsdom.document.body.innerHTML);
afterAll(() => (jsdom.close(), happyDom.happyDOM.close()));

const DOMS = [
  ['jsdom', jsdom],
  ['happy-dom', happyDom as unknown as typeof jsdom],
] as const;

describe.each(engines)('$adapter.name', ({ adapter }) => {
  beforeEach(() => void useAdapter(adapter));

  describe.each(DOMS)('on %s', (_name, window) => {
    test('a signal equals only itself, and is printed briefly', () => {
      const { signal } = new window.AbortController();
      matches(signal, signal);
      differs(new window.AbortController().signal, signal, '(AbortSignal { aborted: false })');
    });

    test('events compare by what they say', () => {
      const { CustomEvent, KeyboardEvent, MessageEvent, MouseEvent } = window;
      matches(
        new CustomEvent('saved', { detail: { id: 1 } }),
        new CustomEvent('saved', { detail: { id: 1 } }),
      );
      differs(
        new CustomEvent('saved', { detail: 1 }),
        new CustomEvent('deleted', { detail: 2 }),
        "at type: expected 'saved'",
      );
      differs(new CustomEvent('saved', { detail: 1 }), new CustomEvent('saved', { detail: 2 }), 'at detail');
      matches(new KeyboardEvent('keyup', { key: 'a' }), new KeyboardEvent('keyup', { key: 'a' }));
      differs(new KeyboardEvent('keyup', { key: 'a' }), new KeyboardEvent('keyup', { key: 'b' }), 'at key');
      differs(new MouseEvent('click', { clientX: 1 }), new MouseEvent('click', { clientX: 2 }));
      differs(new MessageEvent('message', { data: 1 }), new MessageEvent('message', { data: 2 }), 'at data');
    });

    test('a dispatched event equals a fresh one, but not one with another target', () => {
      const [first, second] = window.document.querySelectorAll('button');
      const listener = mockFunction();
      const [seen, other] = [new window.Event('ping'), new window.Event('ping')];
      first!.addEventListener('ping', event => listener.instance(event), { once: true });
      first!.dispatchEvent(seen);
      second!.dispatchEvent(other);
      listener.verify(f => f(new window.Event('ping')), times.once);
      listener.verify(f => f(arg.like({ target: first })), times.once);
      listener.verify(f => f(other), times.never);
    });

    test('forms compare by their entries, as they were', () => {
      const form = (name: string) => {
        const data = new window.FormData();
        data.append('name', name);
        return data;
      };
      matches(form('Ada'), form('Ada'));
      differs(
        form('Ada'),
        form('Bo'),
        "expected FormData { 'name' => 'Ada' }, got FormData { 'name' => 'Bo' }",
      );
      const [send, sent] = [mockFunction(), form('Ada')];
      send.instance(sent);
      sent.set('name', 'Bo');
      send.verify(f => f(form('Bo')), times.never);
    });

    test('nodes compare by identity and print briefly', () => {
      const button = window.document.querySelector('button')!;
      matches({ button }, { button });
      matches(arg.like({ id: 'save' }), button);
      differs(
        button,
        button.cloneNode(true),
        'expected <button id="save">Save all of the open…, got',
        'by identity',
      );
      differs(window.document, window, 'expected <#document>');
    });

    test('what the web gives no way to read is never equal', () => {
      differs(new window.Blob(['a']), new window.Blob(['b']));
      differs(new window.File(['a'], 'x'), new window.File(['b'], 'x'));
      differs(new window.URL('https://example.test/a'), new window.URL('https://example.test/b'));
      differs(new window.Headers({ a: '1' }), new window.Headers({ a: '2' }));
    });
  });

  test.each([
    ['temporal-polyfill', Temporal],
    ['@js-temporal/polyfill', JsTemporal as unknown as typeof Temporal],
  ])('the values of %s compare by what they stand for', (_name, T) => {
    const rows: [{ from(text: string): unknown }, string, string][] = [
      [T.PlainDate, '2026-01-01', '2026-01-02'],
      [T.PlainDate, '2026-01-01', '2026-01-01[u-ca=gregory]'],
      [T.PlainTime, '10:00', '10:00:00.000000001'],
      [T.PlainDateTime, '2026-01-01T10:00', '2026-01-01T11:00'],
      [T.PlainYearMonth, '2026-01', '2026-02'],
      [T.Instant, '2026-01-01T10:00Z', '2026-01-01T11:00Z'],
      [T.ZonedDateTime, '2026-01-01T10:00[UTC]', '2026-01-01T10:00[Europe/London]'],
      [T.Duration, 'PT1H', 'PT60M'],
    ];
    for (const [type, one, other] of rows) {
      matches({ at: type.from(one) }, { at: type.from(one) });
      differs(type.from(one), type.from(other));
    }
    differs(T.PlainDate.from('2026-01-01'), T.PlainDate.from('2026-01-02'), "got PlainDate('2026-01-02')");
  });

  test('AWS commands compare by class and input', async () => {
    const client = mock(S3Client);
    const input = { Bucket: 'files', Key: 'a' };
    client.when(c => c.send(new DeleteObjectCommand({ ...input }))).resolves({ $metadata: {} });
    expect(await client.instance.send(new DeleteObjectCommand(input))).toEqual({ $metadata: {} });
    input.Key = 'b';

    expect(() =>
      client.verify(c => c.send(new DeleteObjectCommand({ Bucket: 'files', Key: 'a' })), times.never),
    ).toThrow("send(DeleteObjectCommand { input: { Bucket: 'files', Key: 'a' } })");
    expect(() => client.verify(c => c.send(new DeleteObjectCommand({ ...input })))).toThrow(
      "at input.Key: expected 'b', got 'a'",
    );
    client.verify(c => c.send(new GetObjectCommand({ Bucket: 'files', Key: 'a' })), times.never);

    const remove = addEquality(DeleteObjectCommand, (a, b) => a.input.Bucket === b.input.Bucket);
    client.verify(c => c.send(new DeleteObjectCommand({ ...input })), times.once);
    remove();
  });

  test("MongoDB's ids and Immutable's lists compare by their values", () => {
    const [one, two] = ['a'.repeat(24), 'b'.repeat(24)];
    matches(new ObjectId(one), new ObjectId(one));
    differs(new ObjectId(one), new ObjectId(two));
    matches(List([1]), List([1]));
    differs(List([1]), List([2]));
  });

  test("other libraries' mocks compare by identity", () => {
    class Mailer {
      send() {}
    }
    for (const make of [
      () => mockito.instance(mockito.mock<Mailer>()),
      () => mockito.instance(mockito.mock(Mailer)),
      () => extendedMock<Mailer>(),
      () => extendedMock<{ id: number }>({ id: 1 }),
      () => sinon.createStubInstance(Mailer),
    ]) {
      const mailer = make();
      const keys = Object.keys(mailer);
      matches({ mailer }, { mailer });
      differs(make(), mailer);
      differs({}, mailer);
      differs(arg.like({ mailer: make() }), { mailer });
      expect(Object.keys(mailer)).toEqual(keys);
    }
  });

  test.each([
    ["Jest's", jestExpect],
    ["Vitest's", expect as unknown as typeof jestExpect],
  ])('%s objectContaining sees an instance as it was', (_name, check) => {
    class Order {
      #paid = false;
      status = 'draft';
      get paid() {
        return this.#paid;
      }
      pay() {
        this.#paid = true;
        this.status = 'paid';
      }
    }
    const [save, order, list] = [mockFunction(), new Order(), Array<number>(2000).fill(0)];
    save.instance(order, list);
    order.pay();
    list[1500] = 1;
    save.verify(
      f => f(check.objectContaining({ status: 'draft', paid: false }), check.any(Array)),
      times.once,
    );
    save.verify(f => f(check.any(Order), check.anything()), times.once);
    for (const later of [{ status: 'paid' }, { paid: true }])
      save.verify(f => f(check.objectContaining(later), arg.any()), times.never);
    expect(() => save.verify(f => f(arg.any(), check.arrayContaining([1])))).toThrow('cannot be told');
  });

  describe('with MobX', () => {
    class Todo {
      title = 'draft';
      tags = ['a'];
      constructor() {
        makeAutoObservable(this, {}, { autoBind: true });
      }
      get label() {
        return this.title.toUpperCase();
      }
      rename(title: string) {
        this.title = title;
      }
    }

    test.each(['ignore', 'throw', 'deep'] as const)(
      'a store keeps the double that it is given in mode %s',
      unarranged => {
        const api = mock<{ load(): string; save(title: string): void }>({ unarranged });
        api.when(a => a.load()).returns('loaded');
        const store = makeAutoObservable({ api: api.instance });
        expect(store.api).toBe(api.instance);
        api.when(a => a.save(arg.any()));
        store.api.save(store.api.load());
        api.verify(a => a.save('loaded'), times.once);
      },
    );

    test('observables compare by their values as they were', () => {
      const renamed = new Todo();
      renamed.rename('done');
      matches(new Todo(), new Todo());
      differs(new Todo(), renamed, "at title: expected 'draft', got 'done'");
      matches({ a: [1] }, observable({ a: [1] }));

      const [save, todo] = [mockFunction(), new Todo()];
      save.instance(todo);
      runInAction(() => (todo.rename('done'), todo.tags.push('b')));
      save.verify(f => f(arg.like({ title: 'draft', tags: ['a'] })), times.once);
      save.verify(f => f(arg.like({ title: 'done' })), times.never);
      expect(() => save.verify(f => f(arg.like({ label: 'DONE' })))).toThrow(
        /cannot be told|happened 0 times/,
      );
    });

    test("recording an observable's fields does not make a reaction depend on them", () => {
      const [save, todo] = [mockFunction(), new Todo()];
      const stop = autorun(() => void save.instance(todo));
      todo.rename('done');
      runInAction(() => todo.tags.push('b'));
      stop();
      expect(save.calls()).toHaveLength(1);
    });
  });
});

test("a double's snapshot is that of its data", () => {
  const { instance } = mock<{ name: string }>({ adapter: engines[0]!.adapter, props: { name: 'Ada' } });
  expect({ instance }).toMatchInlineSnapshot(`
    {
      "instance": {
        "name": "Ada",
      },
    }
  `);
});
