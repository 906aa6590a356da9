import { createRequire } from 'node:module';
import { autorun, observable, runInAction } from 'mobx';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { loadFresh, vitestAdapter } from '../../support/load.ts';
import { fails, refuses, untyped } from '../../../../../conformance-tests/src/support/check.ts';
import { leavesAsItWas } from '../../../../../conformance-tests/src/support/descriptors.ts';
import { restoreAll, spyOn, times } from '../../support/library.ts';
import { runAtOnce, setForTest } from './support.ts';

const require = createRequire(import.meta.url);
const { default: HappyStorage } = require('happy-dom/lib/storage/Storage.js') as {
  default: new () => Storage;
};

afterEach(restoreAll);

class Shelf {
  get size(): number {
    return 1;
  }

  count(): number {
    return 1;
  }
}

const TAKES_NOTHING = { defineProperty: () => false };

const BINDS_METHODS = {
  get(target: object, key: PropertyKey): unknown {
    const value: unknown = Reflect.get(target, key);
    return typeof value === 'function' ? value.bind(target) : value;
  },
};

describe('a proxy', () => {
  test('that binds its methods is patched, and is left with no copy of them', () => {
    const inner = new Shelf();
    const shelf = new Proxy<Shelf>(inner, BINDS_METHODS);
    leavesAsItWas([inner, Shelf.prototype], () => {
      const spy = spyOn(shelf, 'count');
      spy.when(s => s.count()).returns(2);
      expect([shelf.count(), new Shelf().count()]).toEqual([2, 1]);
      spy.restore();
    });
  });

  test('that binds its methods and takes no patch itself is refused', () => {
    const shelf = new Proxy<Shelf>(new Shelf(), { ...BINDS_METHODS, ...TAKES_NOTHING });
    leavesAsItWas([Shelf.prototype], () =>
      refuses(() => spyOn(shelf, 'count'), 'count cannot be patched: its object refuses the change'),
    );
  });

  test('that takes no patch itself has its getter patched, apart from other instances', () => {
    const shelf = new Proxy(new Shelf(), TAKES_NOTHING) as Shelf;
    const spy = spyOn(shelf, 'size');
    spy.when(s => s.size).returns(2);
    expect([shelf.size, new Shelf().size]).toEqual([2, 1]);
    spy.verify(s => s.size, times.once);
  });

  test('that takes no patch and runs its getters on the object behind it cannot have a read verified', () => {
    const shelf = new Proxy<Shelf>(new Shelf(), { ...BINDS_METHODS, ...TAKES_NOTHING });
    const spy = spyOn(shelf, 'size');
    expect(shelf.size).toBe(1);
    refuses(() => spy.verify(s => s.size, times.never), 'size cannot be verified');
  });

  test.each([
    ['named', (settings: { level: number }) => spyOn(settings, 'level')],
    ['not named', (settings: { level: number }) => spyOn(settings)],
  ])('that answers from elsewhere refuses a value for a member that is %s', (_how, spyOnIt) => {
    const inner = { level: 1 };
    const spy = spyOnIt(new Proxy(inner, { get: (_, key) => (key === 'level' ? 1 : undefined) }));
    refuses(() => spy.when(s => s.level).returns(2), 'level cannot be set to');
    expect(inner).toEqual({ level: 1 });
  });

  test('has none of its getters run by the patch', () => {
    const get = vi.fn();
    const heir = Object.create(Object.defineProperty({}, 'size', { get, configurable: true })) as object;
    spyOn(new Proxy(heir, {})).restore();
    expect(get).not.toHaveBeenCalled();
  });

  test('does not gain a member that it lists but lacks', () => {
    const inner = { run() {} };
    spyOn(new Proxy(inner, { ownKeys: () => ['run', 'listed'] }));
    expect(Reflect.ownKeys(inner)).toEqual(['run']);
  });

  test('that throws at the restore is reported, and behaves like the original', () => {
    const traps: ProxyHandler<{ run(): number }> = {};
    const real = new Proxy({ run: () => 1 }, traps);
    const spy = spyOn(real, { unarranged: 'ignore' });
    traps.defineProperty = () => {
      throw new TypeError('locked');
    };
    refuses(() => spy.restore(), 'run cannot be restored');
    expect(real.run()).toBe(1);
  });

  test('that does not give its patch is refused where the runtime cannot tell proxies, as in a browser', async () => {
    const builtIns = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(untyped(undefined));
    onTestFinished(() => builtIns.mockRestore());
    const library = await loadFresh();
    const run = () => 1;
    const real = new Proxy({ run }, { get: (_, key) => (key === 'run' ? run : undefined) });
    expect(() => library.spyOn(real, 'run', { adapter: vitestAdapter() })).toThrow('run cannot be patched');
  });
});

describe('a storage', () => {
  test('is patched apart from other storages, and keeps its items', () => {
    const [local, session] = [new HappyStorage(), new HappyStorage()];
    local.setItem('theme', 'dark');
    const spy = spyOn(local, 'removeItem');
    spy.when(s => s.removeItem('theme')).ignores();
    local.removeItem('theme');
    session.removeItem('theme');
    spy.verify(s => s.removeItem('theme'), times.once);
    spy.restore();
    expect(Object.entries(local)).toEqual([['theme', 'dark']]);
    local.removeItem('theme');
    expect(local.length).toBe(0);
  });
});

test('two tests that run at once cannot both patch an object through its prototype', async () => {
  const shelf = new Proxy(new Shelf(), TAKES_NOTHING) as Shelf;
  await runAtOnce(
    async () => {
      spyOn(shelf, 'count');
      await Promise.resolve();
    },
    async () => void refuses(() => spyOn(shelf, 'count'), 'already patched by another isolated test'),
  );
});

describe('process.env', () => {
  const [SET, UNSET] = ['SEMANTIC_MOCKING_REGION', 'SEMANTIC_MOCKING_MODE'];

  function setVariable() {
    process.env[SET] = 'real';
    onTestFinished(() => void Reflect.deleteProperty(process.env, SET));
  }

  test('has the variables that are named arranged and restored, set or not', () => {
    setVariable();
    const spy = spyOn(process.env, [SET, UNSET]);
    spy.when(e => e[SET]).returns('eu');
    spy.when(e => e[UNSET]).returns('test');
    expect([process.env[SET], process.env[UNSET]]).toEqual(['eu', 'test']);
    refuses(() => spy.verify(e => e[SET]), `process.env.${SET} cannot be verified`);
    spy.restore();
    expect([process.env[SET], UNSET in process.env]).toEqual(['real', false]);
  });

  test('keeps what the tested code wrote when another variable is arranged', () => {
    setVariable();
    const spy = spyOn(process.env);
    spy.when(e => e[SET]).returns('eu');
    process.env[SET] = 'written';
    spy.when(e => e[UNSET]).returns('test');
    expect(process.env[SET]).toBe('written');
  });

  test('is not changed by a reset after the restore', () => {
    const spy = spyOn(process.env, { props: { [UNSET]: 'test' } });
    spy.restore();
    spy.reset();
    expect(UNSET in process.env).toBe(false);
  });

  test('refuses a chain and a call', () => {
    const spy = spyOn(process.env);
    refuses(() => spy.when(e => e[UNSET]!.length), 'can only be given one fixed value');
    refuses(() => spy.when(e => (e[UNSET] as unknown as () => void)()), `${UNSET} cannot be patched`);
    expect(UNSET in process.env).toBe(false);
  });

  test("as an ordinary copy, such as Jest's, lists a variable that was added, and sees its reads", () => {
    setForTest(process, 'env', { [SET]: 'real' });
    const spy = spyOn(process.env, UNSET);
    spy.when(e => e[UNSET]).returns('test');
    expect({ ...process.env }).toEqual({ [SET]: 'real', [UNSET]: 'test' });
    fails(() => spy.verify(e => e[UNSET], times.never), `process.env.${UNSET}`);
    spy.restore();
    expect(Object.keys(process.env)).toEqual([SET]);
  });
});

describe('another table of values', () => {
  const tableOf = (values: object) =>
    new Proxy(values as Record<string, string>, {
      defineProperty: (target, key, descriptor) =>
        !descriptor.get && Reflect.defineProperty(target, key, descriptor),
    });

  test('takes the name of an item that is not set', () => {
    const table = tableOf({});
    spyOn(table, 'theme')
      .when(t => t['theme'])
      .returns('dark');
    expect(table['theme']).toBe('dark');
  });

  test('refuses an item that is fixed, and says so', () => {
    const table = tableOf(Object.defineProperty({}, 'theme', { value: 'light' }));
    refuses(() => spyOn(table, 'theme'), 'theme cannot be patched: the property is not configurable');
  });
});

describe("MobX's proxy", () => {
  test('keeps its fields observable during a spy and after it', () => {
    const cart = observable({ count: 1, total: () => 0 });
    const seen: number[] = [];
    const stop = autorun(() => seen.push(cart.count));
    const spy = spyOn(cart);
    spy.when(c => c.total()).returns(9);
    runInAction(() => cart.count++);
    expect(cart.total()).toBe(9);
    spy.restore();
    runInAction(() => cart.count++);
    stop();
    expect([seen, cart.total()]).toEqual([[1, 2, 3], 0]);
  });

  test('takes writes past the patch, so verifying them is refused', () => {
    const cart = observable({ count: 1 });
    const spy = spyOn(cart);
    runInAction(() => (cart.count = 2));
    refuses(
      () => spy.verify(c => (c.count = 2), times.never),
      'A write to object.count cannot be verified',
      'Check its value.',
    );
  });

  test('gives an arranged value until the restore', () => {
    const cart = observable({ count: 1 });
    const spy = spyOn(cart);
    spy.when(c => c.count).returns(5);
    expect(cart.count).toBe(5);
    spy.restore();
    expect(cart.count).toBe(1);
  });
});
