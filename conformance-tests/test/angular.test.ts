import 'reflect-metadata';
import '@angular/compiler';
import { inject, Injectable, InjectionToken, runInInjectionContext } from '@angular/core';
import { mockContainer, times, useAdapter } from '@semantic-mocking/abstractions';
import { beforeEach, describe, expect, test } from 'vitest';
import { engines } from './engines.ts';

const SENDER = new InjectionToken<string>('sender');

class Mailer {
  send(_from: string) {}
}

function signUpClass() {
  return class SignUp {
    readonly #mailer = inject(Mailer);
    readonly #sender = inject(SENDER, { optional: true });
    run() {
      this.#mailer.send(this.#sender ?? 'nobody');
    }
  };
}

describe.each(engines)('$adapter.name', ({ adapter }) => {
  beforeEach(() => void useAdapter(adapter));

  test('create names the way to build a class that uses inject(), and that way works', () => {
    const [mocks, SignUp] = [mockContainer(), signUpClass()];
    const remedy = 'runInInjectionContext({ get: mocks.provide }, () => new SignUp())';
    expect(() => mocks.create(SignUp)).toThrow(remedy);
    Injectable()(SignUp);
    expect(() => mocks.create(SignUp)).toThrow('SignUp is an Angular class');
    expect(() => mocks.create(SignUp)).toThrow(remedy);

    mocks.useValue(SENDER, 'shop');
    runInInjectionContext({ get: mocks.provide }, () => new SignUp()).run();
    mocks.get(Mailer).verify(m => m.send('shop'), times.only);
  });

  test('so it does for one that has metadata too', () => {
    const [mocks, SignUp] = [mockContainer(), signUpClass()];
    Reflect.defineMetadata('design:paramtypes', [Mailer], SignUp);
    expect(() => mocks.create(SignUp)).toThrow(
      'runInInjectionContext({ get: mocks.provide }, () => mocks.create(SignUp))',
    );

    runInInjectionContext({ get: mocks.provide }, () => mocks.create(SignUp)).run();
    mocks.get(Mailer).verify('send', times.only);
  });
});
