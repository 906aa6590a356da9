import { mock, mockContainer, semantic, times, UnexpectedCallError } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { check, equal, fails, isError, refuses, same, untyped } from '../../support/check.ts';

class Courier {
  send(_to: string): boolean {
    throw new Error('real');
  }
}

export const d5Containers: Case[] = rule('D5', {
  'a container gives one mock for each token, named after it, with its options'() {
    const { get, provide } = mockContainer({ unarranged: 'throw' });
    get(Courier)
      .when(m => m.send('ada'))
      .returns(true);
    check(
      provide(Courier) instanceof Courier && provide(Courier).send('ada'),
      'the double is the arranged class mock',
    );
    isError(
      caught(() => provide(Courier).send('bo')),
      UnexpectedCallError,
      "Courier.send('bo')",
    );

    const tokens = ['CLOCK', Symbol('clock'), { toString: () => 'InjectionToken Clock' }, {}];
    const names = ['CLOCK', 'clock', 'Clock', 'mock'];
    same(new Set(tokens.map(token => provide(token))).size, tokens.length);
    tokens.forEach((token, index) => {
      same(get(token).instance, provide(token));
      fails(() => get<{ now(): number }>(token).verify(c => c.now()), `Expected ${names[index]}.now()`);
    });
    mockContainer()
      .get(Courier)
      .verify(m => m.send('ada'), times.never);
  },
  'set puts a mock of your own, until the token is in use'() {
    const mocks = mockContainer();
    const m = mock(Courier);
    const courier = mocks.set(
      Courier,
      semantic(m, { assert: { mailed: (to: string) => m.verify(x => x.send(to)) } }),
    );
    mocks.provide(Courier).send('ada');
    courier.assert.mailed('ada');
    same(mocks.get(Courier), courier);
    refuses(() => mocks.set(Courier, mock(Courier)), 'The mock of Courier is already in use');
    refuses(() => mocks.set('other', untyped(m.instance)), 'set needs a mock');
    same(mocks.provide(Courier), m.instance);
  },
  'what is no token or option, and a class without metadata, are refused'() {
    const mocks = mockContainer();
    for (const token of [undefined, null, 1, Object, String])
      refuses(() => mocks.provide(untyped(token)), 'needs a token');
    refuses(() => mocks.create(Courier), 'Courier has no decorator metadata', 'emitDecoratorMetadata');
    refuses(() => mocks.create(untyped('Courier')), 'create needs a class');
    refuses(() => mockContainer(untyped({ props: {} })), "mockContainer has no option 'props'");
    refuses(() => mockContainer({ unarranged: untyped('strict') }), 'The unarranged option');
    equal(mocks.get(Courier).calls(), []);
  },
  'useValue gives a token a primitive or a real object, until the token is in use'() {
    const { useValue, provide, set, get } = mockContainer();
    const courier = new Courier();
    same(useValue(Courier, courier), courier);
    same(provide(Courier), courier);
    for (const value of [false, 0, '', null, undefined]) {
      const token = Symbol('setting');
      useValue(token, 'earlier');
      useValue(token, value);
      same(provide(token), value);
    }
    useValue(Courier, courier);
    refuses(() => useValue(Courier, new Courier()), 'The value of Courier is already in use');
    refuses(() => set(Courier, mock(Courier)), 'The value of Courier is already in use');
    refuses(() => get(Courier), 'Courier has no mock');
    same(provide(Courier), courier);
  },
  'of useValue and set the later one holds, and neither replaces a mock that is in use'() {
    const { useValue, provide, set, get } = mockContainer();
    const courier = mock(Courier);
    useValue('first', 1);
    set('first', courier);
    set('second', courier);
    useValue('second', 2);
    equal([provide('first'), provide('second')], [courier.instance, 2]);
    get('PORT');
    refuses(() => useValue('PORT', 80), 'The mock of PORT is already in use');
    refuses(() => useValue('courier', courier), 'useValue was given a mock');
    refuses(() => useValue(Boolean, false), 'needs a token');
  },
});
