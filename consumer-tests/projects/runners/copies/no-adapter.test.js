import assert from 'node:assert/strict';
import { mock } from '@semantic-mocking/abstractions';

it('without an adapter, the error shows the line to add', () => {
  assert.throws(() => mock(), {
    name: 'MockUsageError',
    message: /No mocking engine is selected[^]*import '@semantic-mocking\/adapter-sinon';/,
  });
});
