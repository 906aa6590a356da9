import {
  eventually,
  mock,
  mockContainer,
  nextInstance,
  semantic,
  type Mock,
} from '@semantic-mocking/abstractions';
import { expect, test } from 'tstyche';

class Mailer {
  constructor(_host: string) {}
  send(_to: string): boolean {
    return true;
  }
}

test('the words of semantic keep their parameters, chain, and end in the instance', () => {
  const m = nextInstance(Mailer);
  const mailer = semantic(m, {
    arrange: { accepts: (to: string, result = true) => m.when(x => x.send(to)).returns(result) },
    assert: {
      mailed: (to: string) => m.verify(x => x.send(to)),
      mailsSoon: () => eventually(() => m.verifyAll()),
      log: { isEmpty: () => m.verifyNoOtherCalls() },
    },
  });
  expect(mailer.arrange.accepts('a').accepts('b', false).instance).type.toBe<Mailer>();
  expect(mailer.arrange.accepts).type.not.toBeCallableWith(1);
  expect(mailer.assert.mailed('a').mailsSoon()).type.toBe<Promise<void>>();
  expect(mailer.assert.log.isEmpty().instance).type.toBe<Mailer>();
  expect(mailer.raise.instance).type.toBe<Mailer>();
  expect(mailer.assert).type.not.toHaveProperty('accepts');
  expect(mailer.raise).type.not.toHaveProperty('accepts');
  expect(mailer.constructorArgs).type.toBe<[_host: string] | undefined>();
  expect(mailer).type.toBeAssignableTo<Mock<Mailer>>();
  expect(semantic).type.not.toBeCallableWith(m.instance, {});
  expect(semantic).type.not.toBeCallableWith(m, { assert: { mailed: 1 } });
});

test('a container types its mocks by their class', () => {
  const mocks = mockContainer({ unarranged: 'self' });
  expect(mocks.get(Mailer)).type.toBe<Mock<Mailer>>();
  expect(mocks.get<{ now(): number }>('clock').instance.now()).type.toBe<number>();
  expect(mocks.provide(Mailer)).type.toBe<Mailer>();
  expect(mocks.create(Mailer)).type.toBe<Mailer>();
  expect(mocks.set).type.not.toBeCallableWith(Mailer, new Mailer('a'));
});

test('the real one, a fallback and a single member are typed', () => {
  const mailer = mock(Mailer, { unarranged: ({ kind }) => expect(kind).type.toBe<'call' | 'read'>() });
  expect(mailer.verifyAgainst).type.toBeCallableWith(new Mailer('a'), { ignore: ['id'] });
  expect(mailer.verifyAgainst).type.not.toBeCallableWith({});
  mailer.clearCalls(m => expect(m).type.toBe<Mailer>());
  expect(mailer.reset.bind(mailer)).type.toBeAssignableTo<() => void>();
});
