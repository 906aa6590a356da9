import {
  anyCall,
  arg,
  BehaviourFor,
  eventually,
  semantic,
  SemanticMock,
  times,
  type Mock,
  type Semantic,
} from '@semantic-mocking/abstractions';
import { mockStore, type Store, type User } from './domain.ts';

export interface Repository<Entity> {
  list(): Promise<Entity[]>;
  add(entity: Entity): void;
  delete(entity: Entity): void;
}

export class Arrangements<Entity> extends BehaviourFor<RepositoryMock<Entity>> {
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

export class Assertions<Entity> extends BehaviourFor<RepositoryMock<Entity>> {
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

export class RepositoryMock<Entity> extends SemanticMock<Repository<Entity>> {
  readonly stored: Entity[] = [];
  override readonly arrange: Arrangements<Entity> = new Arrangements<Entity>(this);
  override readonly assert: Assertions<Entity> = new Assertions<Entity>(this);
}

class UserArrangements extends Arrangements<User> {
  hasAda(): this {
    return this.has(ada);
  }
}

export class StorageMock extends RepositoryMock<User> {
  override readonly arrange: UserArrangements = new UserArrangements(this);
}

export const ada: User = { id: 7, name: 'Ada' };

type StoreWithWords = Semantic<
  Mock<Store>,
  { has(id: number, title: string): unknown; isFull(): unknown },
  {
    wasAskedOnlyFor(id: number): void;
    wasClosed(): void;
    closesSoon(timeout: number): Promise<void>;
    mistaken(): unknown;
    wasUsed(): boolean;
    log: { has(line: string): void; mistaken(): unknown };
  },
  {}
>;

export function storeWithWords(): StoreWithWords {
  const m = mockStore();
  return semantic(m, {
    arrange: {
      has: (id: number, title: string) => m.when(s => s.find(id)).returns(title),
      isFull: () => m.when(s => anyCall(s.save)).returns(false),
    },
    assert: {
      wasAskedOnlyFor(id: number) {
        m.verify(s => anyCall(s.find), times.once);
        m.verify(s => s.find(id));
      },
      wasClosed: () => m.verify(s => s.close(), times.once),
      closesSoon: (timeout: number) => eventually(() => m.verify(s => s.close()), { timeout }),
      mistaken: () => m.when(s => s.close()),
      wasUsed: () => m.calls().length > 0,
      log: { has: (line: string) => m.verify(s => s.log(line)), mistaken: () => m.when(s => s.close()) },
    },
  });
}
