import { afterEach, describe, expect, test } from 'vitest';
import { withFunctions } from '../../../../../conformance-tests/src/support/call-site.ts';
import { rejection } from '../../../../../conformance-tests/src/support/caught.ts';
import { fails, isError, refuses, untyped } from '../../../../../conformance-tests/src/support/check.ts';
import { rates } from '../../../../../conformance-tests/src/support/rates.ts';
import {
  allInstances,
  mock,
  mockOf,
  MockUsageError,
  restoreAll,
  spyOn,
  spyOnModule,
  times,
  VerificationError,
} from '../../support/library.ts';

afterEach(restoreAll);

class Prices {
  of(item: number): number {
    return item;
  }
}

describe('the options of a mock', () => {
  test('properties takes numbers and symbols', () => {
    const tag = Symbol('tag');
    const row = mock<{ 0: string; [tag]: string }>({ properties: [0, tag], unarranged: () => 'given' });

    expect([row.instance[0], row.instance[tag]]).toEqual(['given', 'given']);
  });

  test.each([
    ['a class mock that runs originals', () => mock(Prices, { properties: [], unarranged: 'original' })],
    ['patches that ignore calls', () => allInstances(Prices, { properties: [] })],
  ])('properties is refused for %s', (_what, create) => {
    refuses(create, 'The properties option cannot work where real code runs');
  });

  test("a real object takes unknownMembers: 'absent', which is what it does anyway", () => {
    const prices = new Prices();
    const spy = spyOn(prices, { unknownMembers: 'absent' });

    expect(prices.of(1)).toBe(1);
    spy.verify(p => p.of(1), times.once);
  });

  test('a mistake beside a class names the function that was called', () => {
    refuses(() => mock(Prices, untyped({ strict: true })), "mock has no option 'strict'.");
    refuses(() => mock(untyped('Prices'), {}), "mock needs a class, but got 'Prices'.");
  });
});

describe('the options of verifyAgainst', () => {
  async function refusalOf(options: unknown): Promise<string> {
    const error = await rejection(mock(Prices).verifyAgainst(new Prices(), untyped(options)));
    return isError(error, MockUsageError).message;
  }

  test('must be an object', async () => {
    expect(await refusalOf('id')).toBe(
      "verifyAgainst needs an object of options, but got 'id'.\n\nThe options are ignore.",
    );
  });

  test('ignore takes only names', async () => {
    expect(await refusalOf({ ignore: ['id', /At$/] })).toContain('The ignore option cannot be');
  });

  test('ignore takes a symbol', async () => {
    const id = Symbol('id');
    const real = { find: () => ({ [id]: 1 }) };
    const users = mock<typeof real>();
    users.when(u => u.find()).returns({ [id]: 2 });
    users.instance.find();

    await users.verifyAgainst(real, { ignore: [id] });
    isError(await rejection(users.verifyAgainst(real)), VerificationError);
  });
});

describe('which arrangement answers', () => {
  test('the later of two defaults', () => {
    const prices = mock(Prices);
    prices.byDefault(() => prices.when(p => p.of(1)).returns(1));
    prices.byDefault(() => prices.when(p => p.of(1)).returns(2));

    expect(prices.instance.of(1)).toBe(2);
  });

  test('the later of two ordinary ones, though another call has a queue', () => {
    const prices = mock(Prices);
    prices.when(p => p.of(1)).returns(1);
    prices.when(p => p.of(1)).returns(2);
    prices
      .when(p => p.of(7))
      .returns(7)
      .queued();

    expect(prices.instance.of(1)).toBe(2);
  });
});

describe('the mock of one method', () => {
  test('arranges defaults, which outlast a reset', () => {
    const of = mockOf(mock(Prices).instance.of);
    of.byDefault(() => of.when(f => f(1)).returns(5));
    of.reset();

    expect(of.instance(1)).toBe(5);
  });

  test('verifies a call by its place', () => {
    const of = mockOf(mock(Prices).instance.of);
    of.instance(1);
    of.instance(2);

    of.verifyNth(2, f => f(2));
    fails(
      () => of.verifyNth(1, f => f(2), 'it is cheaper'),
      'Expected call 1 of of',
      'Because: it is cheaper',
    );
  });
});

describe('the hints in a failure', () => {
  const names = (length: number) => Array.from({ length }, (_, index) => `name${index}`);

  function requestAndResponse() {
    const response = mock<{ end(): void; write(): void }>({ name: 'response' });
    const request = mock<Record<string, () => void>>({ name: 'request' }).instance;
    return { request, response, failure: () => fails(() => response.verify(r => r.end())).message };
  }

  test("another mock's unknown member is named, however many methods were called since", () => {
    const { request, failure } = requestAndResponse();
    expect(request.user).toBeTruthy();
    for (const name of names(101)) request[name]!();

    expect(failure()).toContain('Read as a function and never called: request.user.');
  });

  test('of very many such members, the oldest are left out', () => {
    const { request, failure } = requestAndResponse();
    for (const name of ['user', ...names(300)]) expect(request[name]).toBeTruthy();

    expect(failure()).toContain('Read as a function and never called: request.name');
    expect(failure()).not.toContain('request.user');
  });

  test('it is named until the whole mock is cleared', () => {
    const { request, response, failure } = requestAndResponse();
    expect(request.user).toBeTruthy();

    response.clearCalls(r => r.write);
    expect(failure()).toContain('request.user');
    response.clearCalls();
    expect(failure()).not.toContain('request.user');
  });

  test('each function that ran past its spy is named', () =>
    withFunctions(true, () => {
      const { rate, total } = rates;
      const spy = spyOnModule(rates, { name: 'rates' });
      spy.when(r => r.factorial(1)).returns(1);
      rate('usd');
      total(1, 'usd');

      expect(fails(() => spy.verifyAll()).message).toMatch(
        /past the spy: rates\.rate\.\n.*past the spy: rates\.total\./,
      );
    }));
});
