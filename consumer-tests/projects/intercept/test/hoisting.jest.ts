import assert from 'node:assert/strict';
import { epoch } from '../src/excluded.js';

// The globals, since SWC hoists no `jest` that is imported.
declare const it: (name: string, test: () => void) => void;
declare const jest: { mock(path: string, factory: () => object): void };

jest.mock('../src/excluded.js', () => ({ epoch: () => new Date(7) }));

it('hoists a factory that constructs', () => {
  assert.equal(epoch().getTime(), 7);
});
