import { expect, test } from 'vitest';
import { greet } from '../src/app/greeting.ts';
import { ClockMock, MachineMock } from '../src/mocks/surroundings-mocks.ts';

const ada = { id: 7, name: 'Ada' };

test('wishes a good morning before noon', () => {
  const machine = new MachineMock();
  new ClockMock().arrange.strikes(9);

  expect(greet(ada)).toBe('Good morning, Ada.');
  machine.assert.wasNotAskedItsName();
});

test('names the machine later in the day', () => {
  new MachineMock().arrange.isCalled('pantry');
  new ClockMock().arrange.strikes(15);

  expect(greet(ada)).toBe('Welcome back to pantry, Ada.');
});
