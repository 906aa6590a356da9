import { Readable } from 'node:stream';
import { HttpException, NotFoundException } from '@nestjs/common';
import { BehaviorSubject, from, map, mergeAll, NEVER, of, Subject, throwError } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { caught, rejection } from '../../../../../conformance-tests/src/support/caught.ts';
import { isError, untyped } from '../../../../../conformance-tests/src/support/check.ts';
import { anyCall, mock, mockFunction, MockUsageError, VerificationError } from '../../support/library.ts';

async function drifts(verifying: Promise<void>, ...parts: string[]): Promise<VerificationError> {
  return isError(await rejection(verifying), VerificationError, ...parts);
}

async function isRefused(verifying: Promise<void>, ...parts: string[]): Promise<void> {
  isError(await rejection(verifying), MockUsageError, ...parts);
}

/** A mock function `load` that has been called once, and answered as `answer` does. */
function answered(answer: () => unknown) {
  const load = mockFunction<() => unknown>({ name: 'load' });
  load.when(f => f()).calls(answer);
  try {
    load.instance();
  } catch {
    // The tested code may handle a failure.
  }
  return load;
}

const throwing = (value: unknown) => (): never => {
  throw value;
};
const withCode = (code: string) => Object.assign(new Error('Failed.'), { code });

describe('answers', () => {
  test.each<[string, unknown, unknown]>([
    ['errors with other messages', new TypeError('Mocked.'), new TypeError('Real.')],
    ['any two functions', () => 1, () => 2],
  ])('a field may hold %s', async (_, mocked, real) => {
    await answered(() => ({ field: mocked })).verifyAgainst(() => ({ field: real }));
  });

  test.each<[string, unknown, unknown]>([
    ['errors of different classes', new TypeError('Failed.'), new RangeError('Failed.')],
    ['errors with different codes', withCode('ENOENT'), withCode('EACCES')],
    ['an error and nothing', new Error('Failed.'), null],
    ['nothing and an error', null, new Error('Failed.')],
    ['a function and a number', () => 1, 1],
    ['a number and a function', 1, () => 1],
  ])('a field differs if it holds %s', async (_, mocked, real) => {
    await drifts(
      answered(() => ({ field: mocked })).verifyAgainst(() => ({ field: real })),
      'the answer, at field',
    );
  });

  test.each<[string, (error: Error) => unknown]>([
    ['returned', error => error],
    ['resolved to', error => Promise.resolve(error)],
  ])('an error that is %s is explained like any other value', async (_, give) => {
    await drifts(
      answered(() => give(withCode('ENOENT'))).verifyAgainst(() => give(withCode('EACCES'))),
      "the answer, at code: expected 'ENOENT', got 'EACCES'",
    );
  });

  test('a thrown error differs from a thrown text', async () => {
    await drifts(
      answered(throwing(new Error('Failed.'))).verifyAgainst(throwing('Failed.')),
      "the real one threw 'Failed.'",
    );
  });

  test("ignore covers an error's code", async () => {
    const load = answered(throwing(withCode('ENOENT')));
    await load.verifyAgainst(throwing(withCode('EACCES')), { ignore: ['code'] });
  });

  test('ignore covers a property of the mock, but no method of that name', async () => {
    const user = mock<{ id: number; count(): number }>({ name: 'user', props: { id: 1 } });
    user.when(u => u.count()).returns(1);
    expect([user.instance.id, user.instance.count()]).toEqual([1, 1]);

    await user.verifyAgainst({ id: 2, count: () => 1 }, { ignore: ['id'] });
    await drifts(user.verifyAgainst({ id: 1, count: () => 2 }, { ignore: ['count'] }), 'user.count()');
  });

  test.each(['resolves', 'calls'] as const)('what %s gave counts as it was', async answer => {
    const rows = ['made up'];
    const list = mockFunction<() => unknown>();
    const arrangement = list.when(f => f());
    if (answer === 'resolves') arrangement.resolves(untyped(rows));
    else arrangement.calls(() => rows);
    await list.instance();
    rows.pop();

    const real = (value: string[]) => () => (answer === 'resolves' ? Promise.resolve(value) : value);
    await list.verifyAgainst(real(['made up']));
    await drifts(list.verifyAgainst(real([])), 'made up');
  });

  test('a thenable counts as what it resolves to', async () => {
    const query = { table: 'users', then: (resolve: (rows: string[]) => void) => resolve(['Ada']) };
    await answered(() => query).verifyAgainst(() => Promise.resolve(['Ada']));
  });

  test('an answer that is too big to keep, and that the real one changes, is refused', async () => {
    const rows = Array.from({ length: 1100 }, () => 0);
    const real = () => Promise.resolve(rows.splice(0));
    await isRefused(
      answered(() => Promise.resolve(rows)).verifyAgainst(real),
      'whether the answer to load() matches',
    );
  });
});

describe('a mock that gives itself', () => {
  class Query {
    sorted(): object {
      return new Query();
    }
  }

  function sortedOnce() {
    const query = mock<Query>({ unarranged: 'self' });
    query.instance.sorted();
    return query;
  }

  test('agrees with a plain object that does too, and with another instance of the class', async () => {
    const plain: Query = { sorted: () => plain };
    await sortedOnce().verifyAgainst(plain);
    await sortedOnce().verifyAgainst(new Query());
  });

  test('differs from a plain object that gives another', async () => {
    await drifts(sortedOnce().verifyAgainst({ sorted: () => ({}) }), 'the mock gave itself');
  });
});

describe('the failure', () => {
  const error = new Error('Offline.');

  test.each<[string, () => unknown, unknown]>([
    ['a throw', throwing(error), error],
    ['a rejection', () => Promise.reject(error), error],
    ['a value', () => 2, undefined],
  ])("has the real one's error as its cause, if there is one: %s", async (_, real, cause) => {
    expect((await drifts(answered(() => 1).verifyAgainst(real))).cause).toBe(cause);
  });

  test("tells a runner's diff of a missing method", async () => {
    const store = mock<{ clear(): void }>();
    store.instance.clear();
    const { expected, actual } = await drifts(store.verifyAgainst(untyped({})));
    expect([expected, actual]).toEqual(['returned undefined', 'no method']);
  });
});

describe('callbacks', () => {
  type Done = (error: Error | null, text?: string) => void;

  test('a trailing undefined counts as left out', async () => {
    const save = mockFunction<(done: Done) => void>();
    save.when(f => anyCall(f)).callsBack(null);
    save.instance(() => {});
    await save.verifyAgainst(done => done(null, undefined));
    await drifts(save.verifyAgainst(done => done(null, 'saved')));
  });

  test('a callback is found between other arguments, and does not run again', async () => {
    const read = mockFunction<(path: string, done: Done, encoding: string) => void>();
    let runs = 0;
    read.when(f => anyCall(f)).callsBack(null, 'menu in utf8');
    read.instance('menu', () => runs++, 'utf8');
    await read.verifyAgainst((path, done, encoding) => done(null, `${path} in ${encoding}`));
    expect(runs).toBe(1);
  });

  test('work that threw for the mock throws for the real one', async () => {
    const transaction = mockFunction<(work: () => unknown) => unknown>();
    transaction.when(f => anyCall(f)).returnsCallback();
    caught(() => transaction.instance(throwing(new Error('Conflict.'))));
    await transaction.verifyAgainst(work => work());
  });

  test('work that used a mock inside calls(...) does not run again', async () => {
    const db = mock<{ transaction(work: () => void): void; insert(): void }>();
    db.when(d => anyCall(d.transaction)).calls(work => work());
    db.instance.transaction(() => db.instance.insert());

    const rows: string[] = [];
    await db.verifyAgainst({ transaction: work => work(), insert: () => void rows.push('row') });
    expect([rows.length, db.calls().length]).toEqual([1, 2]);
  });

  test('a function that used no mock is passed as it is, like every other argument', async () => {
    type Filter = (accepts: (value: number) => boolean, values: number[]) => number[];
    const filter = mockFunction<Filter>();
    filter.when(f => anyCall(f)).calls((accepts, values) => values.filter(accepts));
    filter.instance(value => value > 1, [1, 2]);
    await filter.verifyAgainst((accepts, values) => values.filter(accepts));
  });
});

describe('chains', () => {
  interface Cart {
    add(): number;
  }
  interface Shop {
    cart(owner: { name: string }): Cart;
  }

  function realShop() {
    const owners: string[] = [];
    const cart: Shop['cart'] = ({ name }) => {
      let size = 0;
      owners.push(name);
      return { add: () => ++size };
    };
    return { cart, owners };
  }

  function shopWithCart() {
    const [shop, owner] = [mock<Shop>({ name: 'shop' }), { name: 'Ada' }];
    shop.when(s => anyCall(s.cart).add()).returns(1, 2);
    return { shop, owner, cart: shop.instance.cart(owner) };
  }

  test('all calls of a link go to the one object that the real one gave', async () => {
    const [{ shop, cart }, real] = [shopWithCart(), realShop()];
    expect([cart.add(), cart.add()]).toEqual([1, 2]);
    await shop.verifyAgainst(real);
    expect(real.owners).toEqual(['Ada']);
  });

  test('a link whose call was cleared is made again', async () => {
    const { shop, cart } = shopWithCart();
    shop.clearCalls();
    cart.add();
    await shop.verifyAgainst(realShop());
    await drifts(shop.verifyAgainst(untyped({})), 'the real one has undefined where the mock has a method');
  });

  test('a cleared link is made once, with its arguments as they were', async () => {
    const [{ shop, owner, cart }, real] = [shopWithCart(), realShop()];
    shop.clearCalls();
    expect([cart.add(), cart.add()]).toEqual([1, 2]);
    owner.name = 'Bo';
    await shop.verifyAgainst(real);
    expect(real.owners).toEqual(['Ada']);
  });

  test('a function that a deep mock only read from is not called', async () => {
    const real = { log: Object.assign(throwing(new Error('Called.')), { child: () => ({}) }) };
    const app = mock<typeof real>({ unarranged: 'deep' });
    app.instance.log.child();
    await app.verifyAgainst(real);
  });

  test('a mock function in a property counts from the last clear on', async () => {
    const send = mockFunction<(text: string) => void>();
    const socket = mock<{ send(text: string): void }>({ props: { send: send.instance } });
    const held = socket.instance.send;
    held('before');
    socket.clearCalls();
    held('after');

    const sent: string[] = [];
    await socket.verifyAgainst({ send: text => void sent.push(text) });
    expect(sent).toEqual(['after']);
  });
});

describe('refusals', () => {
  test('a call that is still running', async () => {
    let verifying!: Promise<void>;
    const load = mockFunction<() => void>({ name: 'load' });
    load.when(f => f()).does(() => void (verifying = load.verifyAgainst(() => {})));
    load.instance();
    await isRefused(verifying, 'load() is still running.', 'once the tested code has ended');
  });

  test('an argument with hidden state that has changed', async () => {
    class Draft {
      #version = 1;
      get version() {
        return this.#version;
      }
      revise() {
        this.#version++;
      }
    }
    const [save, draft] = [mockFunction<(draft: Draft) => void>(), new Draft()];
    save.instance(draft);
    await save.verifyAgainst(() => {});
    draft.revise();
    await isRefused(
      save.verifyAgainst(() => {}),
      'its Draft has changed since the call',
    );
  });
});

test('a callback that an effect ran is not run again by the real one', async () => {
  const real = { save: () => {}, transaction: (work: () => void) => work() };
  const store = mock<typeof real>();
  store.when(s => anyCall(s.transaction)).does(work => work());
  store.instance.transaction(() => store.instance.save());
  await store.verifyAgainst(real);
  store.verify(s => s.save(), 1);
});

describe('with real packages', () => {
  test("RxJS's observables agree only if they emit and end alike", async () => {
    await answered(() => of(1, 2)).verifyAgainst(() => from(Promise.resolve([1, 2])).pipe(mergeAll()));
    await drifts(answered(() => of(null)).verifyAgainst(() => throwError(() => new Error('Gone.'))));
    await drifts(
      answered(() => of(1)).verifyAgainst(() => of(1).pipe(map(n => n + 1))),
      'at [0]',
    );
  });

  test('one that stays open is left again', async () => {
    const real = new BehaviorSubject(1);
    await drifts(
      answered(() => of(1)).verifyAgainst(() => real),
      'the real one stayed open after emitting [1]',
    );
    expect(real.observed).toBe(false);
  });

  test("NestJS's exceptions agree by their status, whatever their text", async () => {
    await answered(throwing(new NotFoundException('No user.'))).verifyAgainst(
      throwing(new NotFoundException('Gone.')),
    );
    await answered(throwing(new HttpException('a', 404))).verifyAgainst(
      throwing(new HttpException('b', 404)),
    );
    await drifts(
      answered(throwing(new HttpException('a', 404))).verifyAgainst(throwing(new HttpException('a', 500))),
      'at status',
    );
  });

  test('an error claims only the fields that the test gave it', async () => {
    const failed = (fields: object) => throwing(Object.assign(new Error('Failed.'), fields));
    const real = failed({ query: 'select', parameters: [1], response: { status: 404, data: {} } });
    await answered(failed({ query: '', parameters: [], response: { status: 404 } })).verifyAgainst(real);
    await drifts(answered(failed({ response: { status: 500 } })).verifyAgainst(real), 'at response.status');
    await answered(throwing(new NotFoundException())).verifyAgainst(
      throwing(new NotFoundException('No user 7.')),
    );
  });

  test('a promise of an observable counts by what that emits', async () => {
    const load = answered(() => Promise.resolve(of(1)));
    await load.verifyAgainst(() => Promise.resolve(from([1])));
    await drifts(load.verifyAgainst(() => Promise.resolve(of(2))));
    await drifts(load.verifyAgainst(() => of(1)));
  });

  test('two observables that stay silent must at least be of one class', async () => {
    await drifts(
      answered(() => new Subject()).verifyAgainst(() => NEVER),
      "the real one gave a silent 'Observable'",
    );
  });

  test("Node's streams are refused", async () => {
    await isRefused(
      answered(() => Readable.from(['a'])).verifyAgainst(() => Readable.from(['b'])),
      'its Readable',
    );
  });
});
