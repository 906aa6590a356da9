import { readFile } from 'node:fs/promises';
import * as os from 'node:os';
import {
  anyCall,
  mockFunction,
  spyOnFunction,
  spyOnModule,
  type Mock,
  type UntypedFunction,
} from '@semantic-mocking/abstractions';
import { expect, test } from 'tstyche';

declare function rate(currency: string): number;

test("a function's spy has its type", () => {
  const spy = spyOnFunction(rate, { name: 'rate', unarranged: 'throw' });
  expect(spy).type.toBe<Mock<typeof rate>>();
  expect(spy.when(f => f('usd')).returns).type.toBeCallableWith(2);
  expect(spy.when(f => f('usd')).returns).type.not.toBeCallableWith('2');
  expect(spy.calls(f => anyCall(f))[0]!.args).type.toBe<[currency: string]>();
  expect(spyOnFunction(readFile).when(f => f('a', 'utf8')).resolves).type.toBeCallableWith('text');
});

test("a module's spy has its exports", () => {
  const spy = spyOnModule(os);
  expect(spy.when(m => m.hostname()).returns).type.toBeCallableWith('till');
  expect(spy.when(m => m.hostname()).returns).type.not.toBeCallableWith(1);
});

test('what cannot work does not compile', () => {
  expect(spyOnFunction).type.not.toBeCallableWith(os);
  expect(spyOnFunction).type.not.toBeCallableWith(Map);
  expect(spyOnFunction).type.not.toBeCallableWith(rate, { props: {} });
  expect(spyOnModule).type.not.toBeCallableWith('./rates.js');
});

test('an untyped mock function fits any place, and the default one does not', () => {
  expect(mockFunction<UntypedFunction>().instance).type.toBeAssignableTo<typeof rate>();
  expect(mockFunction().instance).type.not.toBeAssignableTo<typeof rate>();
});
