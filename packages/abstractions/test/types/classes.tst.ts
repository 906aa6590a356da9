import { anyCall, arg, mock, mockFunction } from '@semantic-mocking/abstractions';
import { expect, test } from 'tstyche';

declare class Db {
  constructor(url: string);
  ready: boolean;
  query(text: string): number;
}

test('an answer to new may fill this, and give nothing', () => {
  mockFunction<typeof Db>()
    .when(D => new D(arg.any()))
    .calls(function () {
      expect(this.ready).type.toBe<boolean>();
    });
  const module = mock<{ Db: typeof Db; count(): number }>();
  expect(module.when(m => new m.Db('a')).calls).type.toBeCallableWith(function (this: Db) {});
  expect(module.when(m => m.count()).calls).type.not.toBeCallableWith(() => {});
});

test('anyCall takes a class, and goes on with its instance', () => {
  const module = mock<{ Db: typeof Db }>();
  module.when(m => anyCall(m.Db)).does(url => expect(url).type.toBe<string>());
  expect(module.when(m => anyCall(m.Db).query('a')).returns).type.toBeCallableWith(1);
  expect(module.when(m => anyCall(m.Db).query('a')).returns).type.not.toBeCallableWith('one');
});
