import { runInThisContext } from 'node:vm';
import * as today from '@semantic-mocking/abstractions';
import mongoose from 'mongoose';
import { describe, expect, test } from 'vitest';
import { engines } from './engines.ts';
import { coreAt, type Library } from './released-sources.ts';

/** A small test of a user's, which throws if it fails. */
type Program = (library: Library) => unknown;

const { adapter } = engines[0]!;

/** From text, so that no compiler changes what is read from the source. */
const evaluate = <Value>(body: string): Value => runInThisContext(`(() => { ${body} })()`) as Value;

function demands(expected: (library: Library) => unknown, actual: unknown): Program {
  return library => {
    const send = library.mockFunction({ adapter });
    send.instance(actual);
    send.verify(f => f(expected(library)));
  };
}

/** Passes `new Money(1)`, and demands a call with `new Money(cents)`. */
function demandsMoney(cents: number, members: string): Program {
  const Money = evaluate<new (cents: number) => object>(`
    const cache = new WeakMap(), init = (money, c) => cache.set(money, c), show = money => cache.get(money);
    return class Money { ${members} };`);
  return demands(() => new Money(cents), new Money(1));
}

function replays(mocked: Error, real: Error, ignore: string[] = []): Program {
  return library => {
    const save = library.mockFunction<() => Promise<void>>({ adapter });
    save.when(f => f()).rejects(mocked);
    save.instance().catch(() => {});
    return save.verifyAgainst(() => Promise.reject(real), { ignore });
  };
}

function deniesOtherCalls(target: object, use: () => void = () => {}): Program {
  return library => {
    const spy = library.spyOn(target, { adapter, unarranged: 'throw' });
    try {
      use();
      spy.verifyNoOtherCalls();
    } finally {
      spy.restore();
    }
  };
}

class Basket {
  get total(): number {
    return 1;
  }
}

const failure = (fields: object, message = 'Failed.'): Error => Object.assign(new Error(message), fields);
const coded = (code: string): Error => failure({ code }, code);

const User = mongoose.model('User', new mongoose.Schema({ name: { type: String, required: true } }));
const nameIsMissing = (await new User({}).validate().catch((error: unknown) => error)) as Error;

function invalid(...paths: string[]): Error {
  const error = new mongoose.Error.ValidationError();
  for (const path of paths)
    error.addError(path, new mongoose.Error.ValidatorError({ path, type: 'required' }));
  return error;
}

const client = Object.assign(() => {}, { get() {} });
const WITH_CACHE = `constructor(c) { this.cents = c; }
  text() { let text = cache.get(this); text ??= String(this.cents); cache.set(this, text); return text; }`;

const RIGHT: Record<string, Program> = {
  'a cache that is filled with ??=': demandsMoney(1, WITH_CACHE),
  'a cache that the constructor fills, and a getter shows': demandsMoney(
    1,
    'constructor(c) { this.cents = c; cache.set(this, String(c)); } get text() { return cache.get(this); }',
  ),
  "mongoose's ValidationError": replays(invalid(), nameIsMissing),
  "mongoose's ValidationError with its path": replays(invalid('name'), nameIsMissing),
  'an error with an ignored field': replays(failure({ id: 1 }), failure({ id: 2 }), ['id']),
  "a runner's matcher for a getter": demands(
    ({ arg }) => arg.equivalent({ total: expect.any(Number) }),
    new Basket(),
  ),
  'a matcher of arg for a getter': demands(
    ({ arg }) => arg.equivalent({ total: arg.ofType('number') }),
    new Basket(),
  ),
  'a strict spy on a class without a name': deniesOtherCalls(evaluate('return class { static find() {} };')),
  'a strict spy on a mongoose model': deniesOtherCalls(User),
};

const WRONG: Record<string, Program> = {
  'another amount beside a cache': demandsMoney(2, WITH_CACHE),
  'another code, which is also the message': replays(coded('GONE'), coded('DENIED')),
  'an empty code': replays(failure({ code: '' }), coded('DENIED')),
  'a matcher that refuses a getter': demands(
    ({ arg }) => arg.equivalent({ total: expect.any(String) }),
    new Basket(),
  ),
};

/** The release passed these. Each has a part of the failure that it gets, with the remedy where a right test looks the same. */
const CORRECTED: Record<string, [Program, string]> = {
  'another amount in a WeakMap that is named cache': [
    demandsMoney(
      2,
      "currency = 'EUR'; constructor(c) { cache.set(this, c); } cents() { return cache.get(this); }",
    ),
    'see arg.like and addEquality',
  ],
  'another amount that a helper keeps': [
    demandsMoney(2, "currency = 'EUR'; constructor(c) { init(this, c); } cents() { return show(this); }"),
    'see arg.like and addEquality',
  ],
  'a predicate that can accept nothing': [
    ({ arg, mockFunction, times }) => {
      const save = mockFunction({ adapter });
      save.instance({ isAdmin: true });
      const isAdmin = evaluate<() => boolean>('return user => { if (!user) return; user.isAdmin; };');
      save.verify(f => f(arg.is(isAdmin)), times.never);
    },
    'Return whether the value matches',
  ],
  'an error with another status': [
    replays(failure({ status: 404 }), failure({ status: 500 })),
    'name it in the option ignore',
  ],
  'such an error inside another value': [
    replays([failure({ status: 404 })] as never, [failure({ status: 500 })] as never),
    'name it in the option ignore',
  ],
  "mongoose's ValidationError with another path": [replays(invalid('age'), nameIsMissing), 'at errors.age'],
  'a value for a getter, which Jest refuses': [
    demands(({ arg }) => arg.equivalent({ total: 1 }), new Basket()),
    'arg.equivalent({ total: 1 })',
  ],
  'a call past a strict spy on a function': [deniesOtherCalls(client, client), 'Name the members'],
};

const released = await coreAt('7f5d717');
const run = async (program: Program, library: Library): Promise<unknown> => program(library);

describe.each([
  ['7f5d717', released],
  ['today', today],
])('on %s', (_, library) => {
  test.each(Object.entries(RIGHT))('a right test passes: %s', async (__, program) => {
    await expect(run(program, library)).resolves.toBeUndefined();
  });

  test.each(Object.entries(WRONG))('a wrong test fails: %s', async (__, program) => {
    await expect(run(program, library)).rejects.toThrow(library.VerificationError);
  });
});

test.each(Object.entries(CORRECTED))(
  'a wrong test that 7f5d717 passed fails: %s',
  async (_, [program, part]) => {
    await run(program, released);
    await expect(run(program, today)).rejects.toThrow(part);
  },
);
