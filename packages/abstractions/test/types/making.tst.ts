import {
  allInstances,
  anyCall,
  arg,
  BehaviourFor,
  isolated,
  mock,
  nextInstance,
  SemanticMock,
  spyOn,
  wrapTest,
  type Mock,
} from '@semantic-mocking/abstractions';
import { expect, test } from 'tstyche';

class Vault {
  static open(): Vault {
    return new Vault('main');
  }
  readonly #key = 1;
  constructor(
    readonly name: string,
    _size?: number,
  ) {}
  unlock(): number {
    return this.#key + this.check(1).length;
  }
  private check(code: number): string {
    return String(code);
  }
}

abstract class Shape {
  abstract area(): number;
}

class Singleton {
  private constructor() {}
  run(): void {}
}

class Box<Content> {
  take(): Content | undefined {
    return undefined;
  }
}

test('the instance is exactly the mocked type', () => {
  expect(mock(Vault).instance).type.toBe<Vault>();
  expect(mock<Vault>().instance).type.toBe<Vault>();
  expect(mock(Shape).instance).type.toBe<Shape>();
  expect(mock(Singleton).instance).type.toBe<Singleton>();
  expect(mock<Box<string>>(Box).instance).type.toBe<Box<string>>();
  expect(mock(Box<string>).instance).type.toBe<Box<string>>();
  expect(mock(Vault, { props: { name: 'a' } }).instance).type.toBe<Vault>();
  expect(spyOn(Vault).instance).type.toBe<typeof Vault>();
  expect(allInstances(Shape).instance).type.toBe<Shape>();
  expect(nextInstance(Singleton).instance).type.toBe<Singleton>();
  expect(nextInstance(Vault).constructorArgs).type.toBe<
    [name: string, _size?: number | undefined] | undefined
  >();
});

test('options are checked', () => {
  expect(mock<Vault>).type.not.toBeCallableWith({ props: { name: 1 } });
  expect(mock<Vault>).type.not.toBeCallableWith({ unarranged: 'strict' });
  // @ts-expect-error No overload matches this call
  mock(Vault, { props: { missing: 1 } });
  expect(spyOn).type.not.toBeCallableWith('text');
  expect(spyOn(Date, 'now', { unarranged: 'throw' }).instance).type.toBe<DateConstructor>();
  expect(spyOn).type.toBeCallableWith(Date, ['now', 'parse']);
  expect(spyOn).type.not.toBeCallableWith(Date, 'today');
  expect(spyOn).type.not.toBeCallableWith(Date, ['now', 'today']);
});

test('a private member is selected by its name, typed', () => {
  expect(spyOn(Vault.open()).when(v => v['check'](1)).returns).type.toBeCallableWith('ok');
  expect(spyOn(Vault.open()).when(v => v['check'](1)).returns).type.not.toBeCallableWith(1);
});

test('large recursive types work', () => {
  type Query<Row> = { [Key in keyof Row]?: Row[Key] | { in: Row[Key][] } } & {
    and?: Query<Row>[];
    not?: Query<Row>;
  };
  interface Table<Row> {
    findMany<Pick extends keyof Row>(args: {
      where?: Query<Row>;
      select: Pick[];
    }): Promise<{ [Key in Pick]: Row[Key] }[]>;
  }
  type Json = string | number | Json[] | { [key: string]: Json };
  interface Row {
    id: number;
    data: Json;
    parent: Row | null;
  }
  type Client = Record<
    `table${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`,
    Table<Row>
  > & {
    transaction<Result>(work: (client: Client) => Promise<Result>): Promise<Result>;
    insert(row: Row): void;
  };
  const client = mock<Client>({ unarranged: 'deep' });
  expect(
    client.when(c => c.table42.findMany({ where: arg.any(), select: ['id'] })).resolves,
  ).type.toBeCallableWith([{ id: 1 }]);
  client.verify(c => c.insert(arg.like({ data: { a: [1] }, parent: { parent: { id: 1 } } })));
  client.when(c => anyCall(c.transaction)).calls(work => work(client.instance));
  expect(mock<Window>().when(w => w.document.createElement('a').href).returns).type.toBeCallableWith('/');
});

test('vocabularies need no annotations, and can be generic and inherited', () => {
  interface Repository<Entity> {
    find(id: number): Promise<Entity | undefined>;
    first(): Entity;
    add(entity: Entity): void;
  }
  class Arrangements<Entity> extends BehaviourFor<RepositoryMock<Entity>> {
    has(entity: Entity) {
      this.mock.when(r => r.find(arg.any())).resolves(entity);
      this.mock.when(r => r.first()).returns(entity);
      this.mock.when(r => anyCall(r.add)).does(added => this.mock.added.push(added));
      return this;
    }
  }
  class RepositoryMock<Entity> extends SemanticMock<Repository<Entity>> {
    readonly added: Entity[] = [];
    override readonly arrange = new Arrangements(this);
  }
  class MoreArrangements extends Arrangements<string> {
    get isEmpty() {
      return this;
    }
  }
  class NamesMock extends RepositoryMock<string> {
    override readonly arrange = new MoreArrangements(this);
  }
  const names = new NamesMock();
  expect(names.arrange.has('a').isEmpty.instance).type.toBe<Repository<string>>();
  expect(names.arrange.has).type.not.toBeCallableWith(1);
  expect(names.assert).type.not.toHaveProperty('has');
  expect(names).type.toBeAssignableTo<Mock<Repository<string>>>();
});

test('a semantic mock takes a mock of its own type only', () => {
  class Assertions extends BehaviourFor<VaultMock> {
    wasUnlocked() {
      this.mock.verify(v => v.unlock());
      return this;
    }
  }
  class VaultMock extends SemanticMock<Vault> {
    override readonly assert = new Assertions(this);
  }
  expect(new VaultMock(mock(Vault)).assert.wasUnlocked().instance).type.toBe<Vault>();
  expect(Assertions).type.not.toBeConstructableWith(mock(Shape));
  expect(VaultMock).type.toBeConstructableWith(nextInstance(Vault));
  expect(VaultMock).type.not.toBeConstructableWith(mock(Shape));
  expect(VaultMock).type.not.toBeConstructableWith(Vault);
});

test("a wrapped test takes its parameters' types from the runner", () => {
  const run = (_test: (context: { db: string }) => void | Promise<void>) => {};
  run(
    isolated(async ({ db }) => {
      await Promise.resolve();
      expect(db).type.toBe<string>();
    }),
  );
  run(wrapTest(next => next())(isolated(({ db }) => expect(db).type.toBe<string>())));
  expect(isolated((done: () => void) => done())).type.toBe<(done: () => void) => void>();
});
