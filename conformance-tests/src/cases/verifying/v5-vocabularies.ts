import {
  anyCall,
  BehaviourFor,
  inOrder,
  mock,
  mockFunction,
  NoBehaviour,
  semantic,
  SemanticMock,
  spyOn,
  times,
  VerificationError,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught, rejection } from '../../support/caught.ts';
import { check, equal, fails, failsWith, isError, refuses, same, untyped } from '../../support/check.ts';
import { listening } from '../../support/event-sources.ts';
import {
  ada,
  Arrangements,
  Assertions,
  RepositoryMock,
  StorageMock,
  storeWithWords,
  type Repository,
} from '../../support/vocabularies.ts';

export const v5Vocabularies: Case[] = rule('V5', {
  async 'words chain, through getters and inheritance, and end in the instance'() {
    const storage = new StorageMock();
    const instance = storage.arrange.that.remembers().that.hasAda().instance;
    same(instance, storage.instance);
    instance.add({ id: 8, name: 'Bo' });
    equal(await instance.list(), [ada, { id: 8, name: 'Bo' }]);
    equal(new StorageMock().stored, []);
    check(
      storage.arrange instanceof Arrangements && storage.assert instanceof BehaviourFor,
      'vocabularies keep their classes',
    );
    same(storage.assert.constructor, Assertions);
  },
  'a role that is left out is NoBehaviour'() {
    const bare = new SemanticMock<Repository<number>>();
    for (const role of [bare.arrange, bare.assert, bare.raise]) {
      check(role instanceof NoBehaviour, 'the role is NoBehaviour');
      same(role.instance, bare.instance);
    }
  },
  'it takes options, or shares the state of a mock that it is given'() {
    class Database {
      query(): number {
        return 1;
      }
    }
    class DatabaseMock extends SemanticMock<Database> {}
    const plain = mock(Database);
    const database = new DatabaseMock(plain);
    check(
      database.instance instanceof Database && database.instance === plain.instance,
      'the double is the same',
    );
    plain.when(d => d.query()).returns(5);
    same(database.instance.query(), 5);
    fails(() => plain.verify(d => d.query(), times.never), 'DatabaseMock.query()');
    fails(
      () => new DatabaseMock(mock(Database, { name: 'primary' })).verify(d => d.query()),
      'primary.query()',
    );
    fails(
      () => new (class extends DatabaseMock {})(mock(Database)).verify(d => d.query()),
      'Database.query()',
    );
    caught(() => new StorageMock({ unarranged: 'throw' }).instance.list());
    refuses(() => new DatabaseMock(untyped(Database)), 'super(mock(Database))');
    refuses(() => new DatabaseMock(untyped({ strict: true })), "DatabaseMock has no option 'strict'");
    refuses(() => new Arrangements(untyped(undefined)), 'new Arrangements(this)');
  },
  'functions that a vocabulary keeps stay themselves'() {
    const listener = (): void => {};
    const callback = mockFunction().instance;
    class Kept extends BehaviourFor<KeeperMock> {
      readonly listener = listener;
      readonly callback = callback;
      readonly type = Map;
      get handedOut(): () => void {
        return listener;
      }
      hasOwnListener(): boolean {
        return this.listener === listener;
      }
    }
    class KeeperMock extends SemanticMock<object> {
      override readonly arrange: Kept = new Kept(this);
      override readonly assert: Kept = new Kept(this);
      override readonly raise: Kept = new Kept(this);
    }
    const { arrange, assert, raise } = new KeeperMock();
    equal(
      [arrange.listener, raise.listener, assert.handedOut, assert.callback, assert.type],
      [listener, listener, listener, callback, Map],
    );
    same(assert.hasOwnListener(), true);
  },
  'inOrder works around semantic assertions'() {
    const [first, second] = [new StorageMock(), new RepositoryMock<number>()];
    first.instance.delete(ada);
    second.instance.delete(1);
    inOrder(() => (first.assert.deleted(ada), second.assert.deleted(1)));
    fails(
      () => inOrder(() => (second.assert.deleted(1), first.assert.deleted(ada))),
      'StorageMock.assert.deleted(',
      'after RepositoryMock.delete(1)',
    );
  },
  'the words of semantic chain by themselves, work detached, and end in the instance'() {
    const store = storeWithWords();
    const { has } = store.arrange;
    const instance = has(1, 'one').isFull().instance;
    equal(
      [instance, instance.find(1), instance.save({ id: 1, name: 'Ada' })],
      [store.instance, 'one', false],
    );
    instance.close();
    same(store.assert.wasAskedOnlyFor(1).wasClosed().instance, store.raise.instance);
    store.verify(s => s.find(1), times.once);
    inOrder(() => store.assert.wasAskedOnlyFor(1).wasClosed());
    fails(
      () => inOrder(() => store.assert.wasClosed().wasAskedOnlyFor(1)),
      'Store.assert.wasAskedOnlyFor(1) failed',
    );
  },
  async 'their failures are named after them, and one that gives a promise is awaited'() {
    const store = storeWithWords();
    failsWith(
      () => store.assert.wasClosed(),
      'Store.assert.wasClosed() failed',
      '',
      'Expected Store.close() once, but it happened 0 times.',
      '',
      'There were no calls to close.',
    );
    fails(() => store.assert.log.has('a'), "Store.assert.log.has('a') failed");
    isError(
      await rejection(store.assert.closesSoon(0)),
      VerificationError,
      'Store.assert.closesSoon(0) failed',
    );
    setTimeout(() => store.instance.close());
    await store.assert.closesSoon(30_000);
  },
  'semantic takes any mock, a semantic one too'() {
    const real = { now: () => 1 };
    const spy = spyOn(real, 'now');
    {
      using clock = semantic(spy, {
        arrange: { shows: (time: number) => spy.when(r => r.now()).returns(time) },
      });
      same(clock.arrange.shows(5).instance.now(), 5);
    }
    same(real.now(), 1);

    const { socket, heard, note } = listening();
    const { raise } = semantic(socket, { raise: { opens: () => socket.event('open').emit() } });
    raise.instance.on('open', note('open'));
    raise.opens().opens();
    same(heard.length, 2);

    const base = Object.assign(storeWithWords(), { label: 'kept' });
    const store = semantic(base, {
      arrange: { isBig: () => base.when(s => s.size).returns(9) },
      assert: { log: { isEmpty: () => base.verify(s => anyCall(s.log), 0) } },
    });
    store.assert.log.isEmpty();
    fails(() => store.assert.log.has('a'), "Store.assert.log.has('a') failed");
    equal(
      [store.arrange.has(1, 'one').instance.find(1), store.arrange.isBig().instance.size, store.label],
      ['one', 9, 'kept'],
    );
    fails(() => store.assert.wasClosed(), 'Store.assert.wasClosed() failed');
  },
  'an assertion may arrange a mock that it made itself, and no other'() {
    const subscribe = mockFunction<(listener: (next: () => number) => number) => void>();
    const { assert } = semantic(subscribe, {
      assert: {
        passesOn(value: number) {
          const next = mockFunction<() => number>();
          next.when(f => f()).returns(value);
          same(subscribe.calls(f => anyCall(f))[0]!.args[0](next.instance), value);
          next.verify(f => f(), times.once);
        },
        mistaken() {
          subscribe.clearCalls();
          subscribe.when(f => anyCall(f));
        },
      },
    });
    subscribe.instance(next => next());
    assert.passesOn(3);
    refuses(() => assert.mistaken(), 'calls when');
  },
});
