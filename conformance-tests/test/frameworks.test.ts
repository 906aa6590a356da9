import 'reflect-metadata';
import { Test } from '@nestjs/testing';
import { arg, mock, mockFunction, spyOn, times, useAdapter } from '@semantic-mocking/abstractions';
import { expect as jestExpect } from 'expect';
import { beforeEach, describe, expect, test } from 'vitest';
import { engines } from './engines.ts';

class Mailer {
  send(_to: string) {
    return false;
  }
}

interface Users {
  find(id: number): string;
  save(user: object): void;
}

const MODES = ['ignore', 'throw', 'deep'] as const;

describe.each(engines)('$adapter.name', ({ adapter }) => {
  beforeEach(() => void useAdapter(adapter));

  test.each(MODES)("doubles pass through a NestJS module's init and close in mode %s", async unarranged => {
    const [users, mailer] = [mock<Users>({ unarranged }), mock(Mailer, { unarranged })];
    const hooked = mock<{ onModuleInit(): void; onModuleDestroy(): void }>({ unarranged });
    users.when(u => u.find(1)).returns('ada');
    mailer.when(m => m.send('ada')).returns(true);
    hooked.when(h => h.onModuleInit());
    hooked.when(h => h.onModuleDestroy());
    const module = await Test.createTestingModule({
      providers: [
        Mailer,
        { provide: 'users', useFactory: () => Promise.resolve(users.instance) },
        { provide: 'hooked', useValue: hooked.instance },
        {
          provide: 'greet',
          inject: ['users', Mailer],
          useFactory: (u: Users, m: Mailer) => () => m.send(u.find(1)),
        },
      ],
    })
      .overrideProvider(Mailer)
      .useValue(mailer.instance)
      .compile();

    await module.init();
    expect(module.get('greet')()).toBe(true);
    await module.close();

    expect([users, mailer, hooked].map(each => each.calls().map(({ member }) => member))).toEqual([
      ['find'],
      ['send'],
      ['onModuleInit', 'onModuleDestroy'],
    ]);
  });

  describe.each([
    ["Jest's", jestExpect],
    ["Vitest's", expect as unknown as typeof jestExpect],
  ])('%s expect', (_name, check) => {
    test('gives matchers for selectors', () => {
      const users = mock<Users>();
      users.instance.save({ id: 1, tags: ['a'] });
      users.verify(u => u.save({ id: check.any(Number), tags: check.arrayContaining(['a']) }), times.once);
      users.verify(u => u.save(check.objectContaining({ id: 2 })), times.never);
      users.verify(u => u.save(check.objectContaining({ id: arg.not(2) })), times.once);
      users.verify(u => u.save(check.objectContaining({ id: arg.not(1) })), times.never);
      expect(() => users.verify(u => u.save({ id: check.any(String), tags: arg.any() }))).toThrow(
        'expected Any<String>, got 1',
      );
      expect(() => users.instance.save(check.anything())).toThrow('passed to the double itself');
    });

    test.each(MODES)('compares and prints doubles in mode %s without a call', unarranged => {
      for (const each of [
        mock<Users>({ unarranged }),
        mock(Mailer, { unarranged }),
        mockFunction({ unarranged }),
      ]) {
        check({ double: each.instance }).toEqual({ double: each.instance });
        expect(() => check({ double: each.instance }).toEqual({ double: 1 })).toThrow(
          /toEqual|to deeply equal/,
        );
        expect(each.calls()).toEqual([]);
      }
    });
  });

  test('the global object can be patched', async () => {
    const { fetch, Promise: RealPromise } = globalThis;
    {
      using globals = spyOn(globalThis);
      globals.when(g => g.fetch('data:,unused')).resolves(new Response('fake'));
      const response = globalThis.fetch('data:,unused');
      expect(Promise).toBe(RealPromise);
      expect(() => globals.verify(g => g.fetch(arg.any()), times.never)).toThrow('globalThis.fetch(');
      expect(await (await response).text()).toBe('fake');
    }
    expect(globalThis.fetch).toBe(fetch);
  });
});
