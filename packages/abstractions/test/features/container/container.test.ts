import 'reflect-metadata';
import { Injectable, Optional } from '@nestjs/common';
import * as inversify from 'inversify';
import * as inversify6 from 'inversify-6';
import { describe, expect, onTestFinished, test } from 'vitest';
import { fails, refuses, untyped } from '../../../../../conformance-tests/src/support/check.ts';
import { serviceWith } from '../../../../../conformance-tests/test/service-with.ts';
import { mock, mockContainer, times } from '../../support/library.ts';

class Mailer {
  send() {}
}

describe('tokens', () => {
  test.each([Number, Boolean, BigInt, Symbol, Array, Function].map(type => ({ type })))(
    '$type.name says too little to be one',
    ({ type }) => {
      refuses(
        () => mockContainer().create(serviceWith(type)),
        'Parameter 1 of Service has no token',
        'Give it one with @Inject(token)',
      );
    },
  );

  test.each<[string, () => Function]>([
    ['another built-in class', () => Date],
    [
      "a user's class with a built-in's name",
      () => Object.defineProperty(class {}, 'name', { value: 'Symbol' }),
    ],
    ['a class with a static unwrap', () => Object.assign(class {}, { unwrap: () => 'other' })],
  ])('%s gets a class mock', (_, make) => {
    const type = make();
    expect(mockContainer().provide(untyped(type))).toBeInstanceOf(type);
  });

  test.each<[string, unknown, string]>([
    ['a function that is no class', Object.defineProperty(() => {}, 'name', { value: 'clock' }), 'clock'],
    ['a function without a name', Object.defineProperty(() => {}, 'name', { value: '' }), 'mock'],
    ['a symbol without a description', Symbol(), 'mock'],
    ['an object with a field called prototype', { prototype: {} }, 'mock'],
    ['a text that mentions InjectionToken', 'my InjectionToken clock', 'my InjectionToken clock'],
    ['an object without a prototype', Object.create(null), 'mock'],
  ])('%s gets a plain mock', (_, token, name) => {
    const clock = mockContainer().get<{ now(): number }>(untyped(token));
    fails(() => clock.verify(c => c.now()), `Expected ${name}.now()`);
  });
});

test('set takes the mock that is already in use again', () => {
  const mocks = mockContainer();
  const mailer = mocks.get(Mailer);
  expect(mocks.set(Mailer, mailer)).toBe(mailer);
});

describe('create', () => {
  test('says what to import where reflect-metadata is not loaded', () => {
    const descriptor = Object.getOwnPropertyDescriptor(Reflect, 'getMetadataKeys')!;
    onTestFinished(() => void Object.defineProperty(Reflect, 'getMetadataKeys', descriptor));
    Reflect.deleteProperty(Reflect, 'getMetadataKeys');
    refuses(() => mockContainer().create(Mailer), 'has no decorator metadata', 'Import reflect-metadata');
  });

  test("leaves out NestJS's optional parameter where the compiler noted no types", () => {
    class Service {
      readonly given: unknown;
      constructor(given?: unknown) {
        this.given = given;
      }
    }
    Optional()(Service, undefined, 0);
    Injectable()(Service);
    expect(mockContainer().create(Service).given).toBeUndefined();
  });

  describe.each([
    ['6', inversify6 as unknown as typeof inversify],
    ['7', inversify],
  ])('with Inversify %s', (_version, { inject, named }) => {
    test('finds the token beside a name', () => {
      const [mocks, Service] = [mockContainer(), serviceWith(Object)];
      named('primary')(Service, undefined, 0);
      inject('MAILER')(Service, undefined, 0);
      expect(mocks.create(Service).given[0]).toBe(mocks.provide('MAILER'));
    });

    test('goes by the type of a parameter that has only a name', () => {
      const [mocks, Service] = [mockContainer(), serviceWith(Mailer)];
      named('primary')(Service, undefined, 0);
      expect(mocks.create(Service).given[0]).toBe(mocks.provide(Mailer));
    });
  });

  test('leaves alone a property that Inversify 6 has only a name for', () => {
    const Service = serviceWith();
    inversify6.named('primary')(Service.prototype, 'clock');
    expect(mockContainer().create(Service).clock).toBeUndefined();
  });

  test.each(['constructor', 'setter'])('notices a use that no mock can see inside a %s', place => {
    const shop = mock<{ discounts: { apply(order: string): void } }>();
    const runIn = (here: string) => here === place && shop.instance.discounts.apply('order');
    class Service {
      constructor() {
        runIn('constructor');
      }
      set clock(_: unknown) {
        runIn('setter');
      }
    }
    inversify6.inject('CLOCK')(Service.prototype, 'clock');
    mockContainer().create(Service);
    refuses(() => shop.verify(s => s.discounts.apply('order'), times.never), 'could not see it');
  });
});
