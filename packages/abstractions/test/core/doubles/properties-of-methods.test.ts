import { promisify } from 'node:util';
import { runInThisContext } from 'node:vm';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { used, withFunctions } from '../../../../../conformance-tests/src/support/call-site.ts';
import { refuses } from '../../../../../conformance-tests/src/support/check.ts';
import {
  anyCall,
  mock,
  mockFunction,
  native,
  restoreAll,
  spyOn,
  spyOnFunction,
  times,
} from '../../support/library.ts';

afterEach(restoreAll);

type Load = (() => string) & Record<string, () => string>;

/** Built from text, because a bundler may rename or rewrite the functions of this file. */
function filesWith(key: string, attachedSource: string, name = 'load'): { load: Load } {
  const load = Object.defineProperty(() => 'real', 'name', { value: name });
  const attach = runInThisContext(`(load, load$ = load) => ${attachedSource}`) as (fn: unknown) => unknown;
  return { load: Object.assign(load, { [key]: attach(load) }) as Load };
}

const UNRELATED = '() => "real"';

describe('a function that is attached to an arranged one', () => {
  function arranged(key: string, source: string, name?: string): () => string {
    const files = filesWith(key, source, name);
    spyOn(files)
      .when(f => f.load())
      .returns('arranged');
    return files.load[key]!;
  }

  test.each<[string, string, string?]>([
    ['native', UNRELATED],
    ['original', UNRELATED],
    ['__originalFunction', UNRELATED],
    ['wrapped', UNRELATED],
    ['detached', 'load.bind(null)'],
    ['cached', '() => load()'],
    ['cached', 'function () { return load.apply(this, arguments); }'],
    ['cached', '() => load$()', 'load$'],
  ])('is refused as another form of it: %s = %s', (key, source, name) => {
    refuses(arranged(key, source, name), `load.${key} was called, and would run the real code`);
  });

  test.each<[string, string, string?]>([
    ['resync', UNRELATED],
    ['callback', UNRELATED],
    ['fallback', 'function load() { return "real"; }'],
    ['fallback', '() => ({ load: () => "real" }).load()'],
    ['fallback', '() => 2 * (1 + 1) && "real"', ''],
    ['fallback', '() => "GET /**/all" && "real"', 'GET /**/all'],
  ])('runs if it is not: %s = %s', (key, source, name) => {
    expect(arranged(key, source, name)()).toBe('real');
  });
});

describe('another form of a function that is not arranged', () => {
  test('runs, also after the function was called, and ends the count of its calls', () => {
    const files = filesWith('native', UNRELATED);
    const spy = spyOn(files);

    expect([files.load(), files.load.native!()]).toEqual(['real', 'real']);
    refuses(() => spy.verify(f => f.load(), times.once), 'through a function that is attached to it');
  });

  test('does the same under spyOnFunction', () =>
    withFunctions(true, () => {
      const { load } = filesWith('native', UNRELATED);
      const spy = spyOnFunction(load);

      expect(used(load).native!()).toBe('real');
      refuses(() => spy.verify(f => f(), times.never), 'through a function that is attached to it');
    }));

  test('runs behind a link', () => {
    const app = mock<{ files: { load: Load; root?: string } }>({
      props: { files: filesWith('native', UNRELATED) },
    });
    app.when(a => a.files.root).returns('/');

    expect(app.instance.files.load.native!()).toBe('real');
  });

  test('leaves the count alone where it is ignored, also after a clear', () => {
    const files = filesWith('native', UNRELATED);
    const spy = spyOn(files, { unarranged: 'ignore' });
    const loadNatively = files.load.native!;
    spy.clearCalls();

    expect(loadNatively()).toBeUndefined();
    spy.verify(f => f.load(), times.never);
    spy.verify(f => f.load.native!(), times.once);
  });

  test('is known to an earlier spy as used, when it is read through a later one', () => {
    const files = filesWith('version', '1');
    const earlier = spyOn(files);
    spyOn(files);

    expect(files.load.version).toBe(1);
    refuses(() => earlier.verify(f => f.load.version, times.never), 'where the mock could not see it');
  });
});

describe('what stays real under a spy that ignores calls', () => {
  const newClass = (): object => runInThisContext('(class Client {})') as object;
  const helper = (): string => 'real';

  test.each<[string, () => object, () => object]>([
    ["a class's static", newClass, () => helper],
    ['an attached class', () => () => {}, newClass],
    ["a function on another tool's mock", () => vi.fn(), () => helper],
  ])('%s', (_what, createHolder, createAttached) => {
    const attached = createAttached();
    const module = { member: Object.assign(createHolder(), { attached }) };
    spyOn(module, 'member', { unarranged: 'ignore' });

    expect(module.member.attached).toBe(attached);
  });

  test("the promise form of another tool's mock does not", async () => {
    type Read = (done: (error: Error | null, text: string) => void) => void;
    const files = { read: Object.assign(vi.fn(), { [promisify.custom]: async () => 'real' }) as Read };
    spyOn(files, { unarranged: 'ignore' })
      .when(f => anyCall(f.read))
      .callsBack(null, 'arranged');

    expect(await promisify(files.read)()).toBe('arranged');
  });
});

describe("the engine's names on a mocked method", () => {
  test("the engine's own methods work through it", () => {
    const clock = mock<{ now(): number }>();
    const now = clock.instance.now as ReturnType<typeof native<() => number>>;
    now.mockReturnValue(5);
    expect(clock.instance.now()).toBe(5);
    now.mockClear();

    clock.verify(c => c.now(), times.never);
  });

  test("`in` finds what the engine's mock has", () => {
    const { instance } = mock<{ now(): number }>();
    Object.assign(native(instance.now), { tag: 1 });

    expect(['mock' in instance.now, 'tag' in instance.now, 'other' in instance.now]).toEqual([
      true,
      true,
      false,
    ]);
  });

  test("a patched method works with the runner's assertions", () => {
    const store = { save(_id: number): void {} };
    spyOn(store);
    store.save(1);

    expect(store.save).toHaveBeenCalledWith(1);
    expect(store.save).not.toHaveBeenCalledWith(2);
  });

  test("a patched method shows the engine's id, unless the real function has its own", () => {
    const store = { load() {}, save: Object.assign(() => {}, { calls: 'real', id: 'real' }) };
    spyOn(store);
    for (const method of [store.load, store.save]) Object.assign(native(method), { id: 'engine' });

    expect(Reflect.get(store.load, 'id')).toBe('engine');
    expect([store.save.calls, store.save.id]).toEqual(['real', 'real']);
  });

  test.each(['reset', 'restore', 'get', 'set', 'value', 'invoke', 'create', 'named', 'matches'])(
    "the tested code does not come upon what the engine's mock has under the everyday name %s",
    key => {
      const { instance } = mock<{ save(): void }>();
      Object.assign(native(instance.save), { [key]: () => {} });

      expect(Reflect.get(instance.save, key)).toBeUndefined();
    },
  );

  test("`in` does not find the engine's id on a mock function", () => {
    const { instance } = mockFunction();
    Object.assign(native(instance), { id: 'engine' });

    expect(['id' in instance, 'mock' in instance]).toEqual([false, true]);
  });
});
