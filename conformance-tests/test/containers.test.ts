import 'reflect-metadata';
import { forwardRef, Inject, Injectable, Optional } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { mock, mockContainer, times, useAdapter } from '@semantic-mocking/abstractions';
import { expect as jestExpect } from 'expect';
import * as inversify from 'inversify';
import * as inversify6 from 'inversify-6';
import { beforeEach, describe, expect, test } from 'vitest';
import { guarded } from '../src/support/guard.ts';
import { engines } from './engines.ts';
import { serviceWith } from './service-with.ts';

class Mailer {
  send(_to: string) {}
}

class Audit {}

describe.each(engines)('$adapter.name', ({ adapter }) => {
  beforeEach(() => void useAdapter(adapter));

  function nestService() {
    const Service = serviceWith(Mailer, Object, undefined);
    Inject('CONFIG')(Service, undefined, 1);
    Inject(forwardRef(() => Audit))(Service, undefined, 2);
    Inject('CLOCK')(Service.prototype, 'clock');
    Injectable()(Service);
    return Service;
  }

  test("create follows NestJS's tokens, in a subclass too", () => {
    const mocks = mockContainer();
    const service = mocks.create(class extends nestService() {});
    [Mailer, 'CONFIG', Audit].forEach((token, index) =>
      expect(service.given[index]).toBe(mocks.provide(token)),
    );
    expect(service.clock).toBe(mocks.provide('CLOCK'));
  });

  test('create injects what useValue gave', () => {
    const mocks = mockContainer();
    const mailer = mocks.useValue(Mailer, new Mailer());
    mocks.useValue('CONFIG', false);
    mocks.useValue('CLOCK', 0);
    const service = mocks.create(nestService());
    expect(service.given[0]).toBe(mailer);
    expect([service.given[1], service.clock]).toEqual([false, 0]);
    expect(() => mocks.useValue('CONFIG', true)).toThrow('already in use');
  });

  test("under the guard, create wants values for NestJS's primitive parameters and properties", () => {
    const Service = serviceWith(Mailer, Boolean);
    Inject('DRY_RUN')(Service, undefined, 1);
    Reflect.defineMetadata('design:type', Number, Service.prototype, 'clock');
    Inject('NOW')(Service.prototype, 'clock');
    guarded(() => {
      const mocks = mockContainer();
      expect(() => mocks.create(Service)).toThrow("useValue('DRY_RUN', false)");
      mocks.useValue('DRY_RUN', false);
      expect(() => mocks.create(Service)).toThrow("useValue('NOW', 0)");
      mocks.useValue('NOW', 5);
      expect(mocks.create(Service)).toMatchObject({ given: { 1: false }, clock: 5 });
    });
  });

  test("provide serves as NestJS's useMocker", async () => {
    const [mocks, Service] = [mockContainer({ unknownMembers: 'absent' }), nestService()];
    const module = await Test.createTestingModule({ providers: [Service] })
      .useMocker(mocks.provide)
      .compile();
    await module.init();
    (module.get(Service).given[0] as Mailer).send('ada');
    await module.close();
    mocks.get(Mailer).verify(m => m.send('ada'), times.once);
    expect(module.get(Service).given[1]).toBe(mocks.provide('CONFIG'));
  });

  test.each([
    ['6', inversify6 as unknown as typeof inversify],
    ['7', inversify],
  ])(
    'create follows the tokens of Inversify %s',
    (_version, { inject, injectable, multiInject, unmanaged, LazyServiceIdentifier }) => {
      const PLUGIN = Symbol('plugin');
      const Service = serviceWith(Mailer, Object, Array, Object, String);
      inject('CONFIG')(Service, undefined, 1);
      multiInject(PLUGIN)(Service, undefined, 2);
      inject(new LazyServiceIdentifier(() => Audit))(Service, undefined, 3);
      unmanaged()(Service, undefined, 4);
      inject('CLOCK')(Service.prototype, 'clock');
      injectable()(Service);

      const mocks = mockContainer();
      const { given, clock } = mocks.create(Service);
      const found = [given[0], given[1], (given[2] as unknown[])[0], given[3], clock];
      [Mailer, 'CONFIG', PLUGIN, Audit, 'CLOCK'].forEach((token, index) =>
        expect(found[index]).toBe(mocks.provide(token)),
      );
      expect(given[4]).toBeUndefined();
    },
  );

  test('a parameter without a token is refused by its place, unless it is optional', () => {
    const [mocks, Service] = [mockContainer(), serviceWith(Mailer, Object)];
    expect(() => mocks.create(Service)).toThrow('Parameter 2 of Service has no token');
    const own = mocks.set(Mailer, mock(Mailer));
    Optional()(Service, undefined, 1);
    expect(mocks.create(Service).given.map(value => value === own.instance || value)).toEqual([
      true,
      undefined,
    ]);

    class Untyped {
      constructor(_mailer: Mailer) {}
    }
    Injectable()(Untyped);
    expect(() => mocks.create(Untyped)).toThrow('Parameter 1 of Untyped has no type');
  });

  test.each([jestExpect, expect as unknown as typeof jestExpect])(
    'a runner compares and prints a double whose unknown members throw',
    check => {
      const mailer = mockContainer({ unknownMembers: 'throw' }).get<Mailer>('mailer');
      check({ double: mailer.instance }).toEqual({ double: mailer.instance });
      expect(() => check({ double: mailer.instance }).toEqual({ double: 1 })).toThrow(
        /toEqual|to deeply equal/,
      );
      expect(() => check(mailer.instance).toBe(1)).toThrow(/toBe|to be/);
      mailer.verifyAll();
    },
  );
});
