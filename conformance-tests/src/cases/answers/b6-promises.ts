import { mock, mockFunction, spyOn, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught, rejection } from '../../support/caught.ts';
import { check, equal, same, untyped } from '../../support/check.ts';
import { mockStore } from '../../support/domain.ts';
import { pause } from '../../support/runtime.ts';
import { boom } from '../../support/samples.ts';

/** Counts how often it is started, as a query builder would run its query. */
class LazyPromise extends Promise<string> {
  starts = 0;

  constructor() {
    super(() => {});
  }

  // oxlint-disable-next-line unicorn/no-thenable
  override then<A, B>(
    onFulfilled?: ((value: string) => A | PromiseLike<A>) | null,
    onRejected?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.starts++;
    return Promise.resolve('done').then(onFulfilled, onRejected);
  }
}

export const b6Promises: Case[] = rule('B6', {
  async 'each call gets its own promise, so an unused rejects rejects nothing'() {
    const store = mockStore();
    store.when(s => s.load(1)).rejects(boom);
    store.when(s => s.load(2)).resolves('two');
    await pause();
    const [first, second] = [store.instance.load(2), store.instance.load(2)];
    check(first !== second, 'the promises differ');
    equal([await first, await second], ['two', 'two']);
    same(await rejection(store.instance.load(1)), boom);
  },
  async 'a promise settles in the same turn as it would without the mock'() {
    async function turnsOf(load: () => Promise<unknown>): Promise<number> {
      const outcome = { isSettled: false };
      const settle = (): boolean => (outcome.isSettled = true);
      void load().then(settle, settle);
      let turns = 0;
      for (; !outcome.isSettled; turns++) await Promise.resolve();
      return turns;
    }
    const real = {
      async load(): Promise<string> {
        throw boom;
      },
    };
    const alone = await turnsOf(() => real.load());
    const store = mockStore();
    store
      .when('load')
      .resolves('one')
      .rejects(boom)
      .calls(async () => 'three');
    for (let call = 0; call < 3; call++) same(await turnsOf(() => store.instance.load(1)), alone);
    spyOn(real, 'load');
    same(await turnsOf(() => real.load()), alone);
  },
  async 'supplied values come back untouched'() {
    const store = mockStore();
    for (const value of [undefined, null, false, 0, -0, NaN, '', {}, () => 1, boom, mockStore().instance]) {
      store
        .when(s => s.log())
        .returns(value)
        .resolves(value)
        .throws(value)
        .rejects(value);
      same(store.instance.log(), value);
      same(await store.instance.log(), value);
      same(
        caught(() => store.instance.log()),
        value,
      );
      same(await rejection(store.instance.log()), value);
    }
    const promise = Promise.resolve('mine');
    store
      .when(s => s.load(1))
      .returns(promise)
      .calls(() => promise);
    check(
      store.instance.load(1) === promise && store.instance.load(1) === promise,
      'the promise is the supplied one',
    );
  },
  'a mocked constructor gives what is arranged, or an empty object'() {
    const Client = mockFunction<new (host: string) => { host?: string }>();
    Client.when(C => new C('a')).returns({ host: 'arranged' });
    equal([new Client.instance('a'), new Client.instance('b')], [{ host: 'arranged' }, {}]);
    const sdk = mock<{ Client: new (host: string) => object }>();
    equal(new sdk.instance.Client('c'), {});
    Client.verify(C => new C('b'), times.once);
    sdk.verify(s => new s.Client('c'), times.once);
  },
  async 'a lazy promise or thenable is started only by the tested code, and only once'() {
    const lazies = (): (PromiseLike<string> & { starts: number })[] => {
      const then: unknown = Reflect.get(LazyPromise.prototype, 'then');
      const own = { starts: 0, ...Object.fromEntries([['then', then]]) };
      return [new LazyPromise(), untyped({ ...own }), untyped(Object.assign(Promise.resolve(), own))];
    };
    const ways: ((lazy: unknown) => () => unknown)[] = [
      lazy => {
        const load = mockFunction<() => unknown>();
        load.when(f => f()).returns(lazy);
        return load.instance;
      },
      lazy => spyOn({ load: () => lazy }).instance.load,
    ];
    for (const giving of ways) {
      for (const lazy of lazies()) {
        const load = giving(lazy);
        check(load() === lazy && load() === lazy, 'it comes back as it is');
        await pause();
        same(lazy.starts, 0);
        equal([await lazy.then(value => value), lazy.starts], ['done', 1]);
      }
    }
  },
  'an unarranged new gives a plain object of its own, and nothing of the engine shows in its record'() {
    const Client = mockFunction<new () => object>();
    const [first, second] = [new Client.instance(), new Client.instance()];
    check(first !== second, 'the objects differ');
    same(Object.getPrototypeOf(first), Object.prototype);
    const { thisValue, outcome } = Client.calls()[0]!;
    equal(
      [Reflect.ownKeys(first), thisValue, outcome],
      [[], undefined, { type: 'returned', value: undefined }],
    );
  },
});
