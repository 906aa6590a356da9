import { mock, mockFunction } from '@semantic-mocking/abstractions';

class Store {
  find() {}
}

/** A maker of each kind of mock, with its title. */
export const modes = [
  ['ignore', () => mock()],
  ['throw', () => mock({ unarranged: 'throw' })],
  ['deep', () => mock({ unarranged: 'deep' })],
  ['class', () => mock(Store)],
  ['strict class', () => mock(Store, { unarranged: 'throw' })],
  ['original', () => mock(Store, { unarranged: 'original' })],
  ['function', () => mockFunction()],
  ['strict function', () => mockFunction({ unarranged: 'throw' })],
];
