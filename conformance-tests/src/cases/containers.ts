import { mock, mockContainer, semantic, times, UnexpectedCallError } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../support/case.ts';
import { caught } from '../support/caught.ts';
import { check, equal, fails, isError, refuses, same, untyped } from '../support/check.ts';

class Mailer {
  send(_to: string): boolean {
    throw new Error('real');
  }
}

export const containerCases: Case[] = rule('D5', {
  'a container gives one mock for each token, named after it, with its options'() {
    const { get, provide } = mockContainer({ unarranged: 'throw' });
    get(Mailer)
      .when(m => m.send('ada'))
      .returns(true);
    check(
      provide(Mailer) instanceof Mailer && provide(Mailer).send('ada'),
      'the double is the arranged class mock',
    );
    isError(
      caught(() => provide(Mailer).send('bo')),
      UnexpectedCallError,
      "Mailer.send('bo')",
    );

    const tokens = ['CLOCK', Symbol('clock'), { toString: () => 'InjectionToken Clock' }, {}];
    const names = ['CLOCK', 'clock', 'Clock', 'mock'];
    same(new Set(tokens.map(token => provide(token))).size, tokens.length);
    tokens.forEach((token, index) => {
      same(get(token).instance, provide(token));
      fails(() => get<{ now(): number }>(token).verify(c => c.now()), `Expected ${names[index]}.now()`);
    });
    mockContainer()
      .get(Mailer)
      .verify(m => m.send('ada'), times.never);
  },
  'set puts a mock of your own, until the token is in use'() {
    const mocks = mockContainer();
    const m = mock(Mailer);
    const mailer = mocks.set(
      Mailer,
      semantic(m, { assert: { mailed: (to: string) => m.verify(x => x.send(to)) } }),
    );
    mocks.provide(Mailer).send('ada');
    mailer.assert.mailed('ada');
    same(mocks.get(Mailer), mailer);
    refuses(() => mocks.set(Mailer, mock(Mailer)), 'The mock of Mailer is already in use');
    refuses(() => mocks.set('other', untyped(m.instance)), 'set needs a mock');
    same(mocks.provide(Mailer), m.instance);
  },
  'what is no token or option, and a class without metadata, are refused'() {
    const mocks = mockContainer();
    for (const token of [undefined, null, 1, Object, String])
      refuses(() => mocks.provide(untyped(token)), 'needs a token');
    refuses(() => mocks.create(Mailer), 'Mailer has no decorator metadata', 'emitDecoratorMetadata');
    refuses(() => mocks.create(untyped('Mailer')), 'create needs a class');
    refuses(() => mockContainer(untyped({ props: {} })), "mockContainer has no option 'props'");
    refuses(() => mockContainer({ unarranged: untyped('strict') }), 'The unarranged option');
    equal(mocks.get(Mailer).calls(), []);
  },
});
