import {
  arg,
  BehaviourFor,
  eventually,
  inOrder,
  mock,
  mockFunction,
  NoBehaviour,
  SemanticMock,
  times,
  VerificationError,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../support/case.ts';
import { caught, rejection } from '../support/caught.ts';
import { check, equal, fails, failsWith, isError, refuses, same, untyped } from '../support/check.ts';
import { mockStore, type User } from '../support/domain.ts';

interface Repository<Entity> {
  list(): Promise<Entity[]>;
  add(entity: Entity): void;
  delete(entity: Entity): void;
}

class Arrangements<Entity> extends BehaviourFor<RepositoryMock<Entity>> {
  get that(): this {
    return this;
  }
  remembers(): this {
    this.mock.when(r => r.add(arg.any())).does((entity: Entity) => this.mock.stored.push(entity));
    return this;
  }
  has(...entities: Entity[]): this {
    this.mock.stored.push(...entities);
    this.mock.when(r => r.list()).resolves(this.mock.stored);
    return this;
  }
}

class Assertions<Entity> extends BehaviourFor<RepositoryMock<Entity>> {
  readonly #never = times.never;
  readonly wasListed = (): void => this.mock.verify(r => r.list());
  get nothingWasAdded(): this {
    this.mock.verify(r => r.add(arg.any()), this.#never);
    return this;
  }
  deleted(entity: Entity): this {
    this.mock.verify(r => r.delete(entity), times.once);
    return this;
  }
  purged(entity: Entity): this {
    return this.nothingWasAdded.deleted(entity);
  }
  async deletesSoon(entity: Entity): Promise<void> {
    await Promise.resolve();
    await eventually(() => this.deleted(entity), { timeout: 0 });
  }
  mistaken(): void {
    this.mock.arrange.has();
  }
}

class RepositoryMock<Entity> extends SemanticMock<Repository<Entity>> {
  readonly stored: Entity[] = [];
  override readonly arrange: Arrangements<Entity> = new Arrangements<Entity>(this);
  override readonly assert: Assertions<Entity> = new Assertions<Entity>(this);
}

class UserArrangements extends Arrangements<User> {
  hasAda(): this {
    return this.has(ada);
  }
}

class StorageMock extends RepositoryMock<User> {
  override readonly arrange: UserArrangements = new UserArrangements(this);
}

const ada: User = { id: 7, name: 'Ada' };

export const vocabularyCases: Case[] = [
  ...rule('V5', {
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
  }),
  ...rule('F1', {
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
  }),
  ...rule('F2', {
    async 'when inside an assert vocabulary is refused, and arranges nothing'() {
      const storage = new StorageMock();
      refuses(() => storage.assert.mistaken(), 'StorageMock.assert.mistaken() calls when');
      same(storage.instance.list(), undefined);
      equal(await storage.arrange.has().instance.list(), []);
    },
  }),
];
