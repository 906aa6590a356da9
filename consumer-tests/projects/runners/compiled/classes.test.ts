import assert from 'node:assert';
import { mock, times } from '@semantic-mocking/abstractions';

declare function it(name: string, test: () => unknown): void;

class Money {
  readonly currency = 'EUR';
  #cents: number;

  constructor(cents: number) {
    this.#cents = cents;
  }

  get cents(): number {
    return this.#cents;
  }
}

class Point {
  x: number;

  constructor(x: number) {
    this.x = x;
  }
}

class Repository {
  async load(): Promise<string> {
    return 'real';
  }

  async find(id = 1, ...rest: number[]): Promise<number> {
    return (await this.load()).length + id + rest.length;
  }

  async save({ id }: { id: number }): Promise<number> {
    return id;
  }

  count(): number {
    const later = async (): Promise<void> => {};
    void later();
    return 1;
  }
}

class Cache extends Repository {
  override async load(): Promise<string> {
    return super.load();
  }
}

it('the compiler has lowered the classes', () => {
  assert.doesNotMatch(`${Money.toString()} ${Repository.prototype.load.toString()}`, /this\.#|\basync /);
});

it('instances with #private fields compare by identity, and others by their fields', () => {
  const sink = mock<{ take(value: unknown): void }>();
  const price = new Money(1);
  sink.instance.take(price);
  sink.instance.take(new Point(1));
  sink.verify(s => s.take(price), times.once);
  sink.verify(s => s.take(new Money(2)), times.never);
  sink.verify(s => s.take(new Point(1)), times.once);
});

it('async methods give promises, and others do not', () => {
  const { instance } = mock(Repository);
  const results = {
    plain: instance.load(),
    defaults: instance.find(),
    destructuring: instance.save({ id: 1 }),
    overriding: mock(Cache).instance.load(),
  };
  for (const [kind, result] of Object.entries(results)) assert.ok(result instanceof Promise, kind);
  assert.strictEqual(instance.count(), undefined);
});
