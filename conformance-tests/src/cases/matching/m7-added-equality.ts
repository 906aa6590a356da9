import { addEquality, arg, mock, mockFunction, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { differs, equal, fails, matches, refuses, same, untyped } from '../../support/check.ts';

class Price {
  readonly #cents: number;
  constructor(cents: number) {
    this.#cents = cents;
  }
  equals(other: Price): boolean {
    return this.#cents === other.#cents;
  }
}

function withEquality<T>(
  type: new (...args: never) => T,
  isEqual: (a: T, b: T) => boolean,
  body: () => void,
): void {
  const remove = addEquality(type, isEqual);
  try {
    body();
  } finally {
    remove();
  }
}

export const m7AddedEquality: Case[] = rule('M7', {
  'an added equality decides at any depth, until it is removed'() {
    const nest = (price: Price): object => ({ lines: [new Map([['a', new Set([price])]])] });
    withEquality(
      Price,
      (a, b) => a.equals(b),
      () => {
        matches(new Price(1), new Price(1));
        matches(nest(new Price(1)), nest(new Price(1)));
        matches(arg.like({ price: new Price(1) }), { price: new Price(1), more: 1 });
        matches(arg.contains(new Price(1)), [new Price(2), new Price(1)]);
        differs({ price: new Price(1) }, { price: new Price(2) }, 'by the equality that was added for Price');
        for (const other of [{}, undefined, mock(Price).instance]) differs(new Price(1), other);
      },
    );
    differs(new Price(1), new Price(1), 'compared by identity');
  },
  'an equals method is never used unasked'() {
    class Entity {
      id = 1;
      name = 'Ada';
      equals(other: Entity): boolean {
        return this.id === other.id;
      }
    }
    const renamed = Object.assign(new Entity(), { name: 'Bo' });
    differs(new Entity(), renamed, 'at name');
    withEquality(
      Entity,
      (a, b) => a.equals(b),
      () => matches(new Entity(), renamed),
    );
  },
  'the nearest class wins, then the latest equality, over the built-in ones too'() {
    class Discount extends Price {}
    withEquality(
      Discount,
      () => false,
      () =>
        withEquality(
          Price,
          () => true,
          () => {
            matches(new Price(1), new Discount(2));
            differs(new Discount(1), new Discount(1), 'added for Discount');
            withEquality(
              Price,
              () => false,
              () => differs(new Price(1), new Price(1)),
            );
            matches(new Price(1), new Price(2));
          },
        ),
    );
    const isSameYear = (a: Date, b: Date): boolean => a.getUTCFullYear() === b.getUTCFullYear();
    withEquality(Date, isSameYear, () => matches(new Date(1), new Date(2)));
  },
  'it sees an instance as it was at the call, or refuses if hidden state has changed'() {
    class Counter {
      count = 1;
    }
    class Vault {
      #gold = 1;
      get gold(): number {
        return this.#gold;
      }
      add(): this {
        this.#gold++;
        return this;
      }
    }
    const save = mockFunction({ name: 'save' });
    const [counter, vault] = [new Counter(), new Vault()];
    save.instance(counter);
    save.instance(vault);
    counter.count++;
    withEquality(
      Counter,
      (a, b) => a.count === b.count,
      () => {
        save.verify(f => f(new Counter()), times.once);
        save.verify(f => f(Object.assign(new Counter(), { count: 2 })), times.never);
      },
    );
    withEquality(
      Vault,
      (a, b) => a.gold === b.gold,
      () => {
        save.verify(f => f(new Vault()), times.once);
        vault.add();
        refuses(() => save.verify(f => f(new Vault().add())), 'its Vault has changed since the call');
      },
    );
  },
  'it tells links apart, and joins them'() {
    const shop = mock<{ offer(price: Price): { take(): void } }>({ unarranged: 'deep' });
    withEquality(
      Price,
      (a, b) => a.equals(b),
      () => {
        const [one, again, two] = [1, 1, 2].map(cents => shop.instance.offer(new Price(cents)));
        equal([one === again, one === two], [true, false]);
        one!.take();
        shop.verify(s => s.offer(new Price(1)).take(), times.once);
        fails(() => shop.verify(s => s.offer(new Price(2)).take()));
      },
    );
  },
  'misuse is refused, and removing twice removes no other'() {
    for (const type of ['Price', () => 1, Object])
      refuses(() => addEquality(untyped(type), () => true), 'needs a class');
    refuses(() => addEquality(Price, untyped(undefined)), 'second argument needs a function');
    refuses(
      () =>
        addEquality(
          Price,
          untyped(async () => Promise.resolve(true)),
        ),
      'async equality',
    );
    const spy = mockFunction();
    spy.instance(new Price(1));
    const verifyNever = (): void => spy.verify(f => f(new Price(1)), times.never);
    withEquality(
      Price,
      untyped(() => Promise.resolve(false)),
      () => refuses(verifyNever, 'An equality returned a promise'),
    );
    withEquality(
      Price,
      untyped((a: Price, b: Price) => {
        a.equals(b);
      }),
      () => refuses(verifyNever, 'An equality has no return'),
    );
    const always = (): boolean => true;
    withEquality(Price, always, () => {
      const remove = addEquality(Price, always);
      remove();
      remove();
      same(spy.calls(f => f(new Price(2))).length, 1);
    });
  },
});
