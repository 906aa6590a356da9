import assert from 'node:assert/strict';
import { isolated } from '@semantic-mocking/abstractions';

describe("Mocha's context", () => {
  beforeEach(function () {
    this.user = 'Ada';
  });

  it(
    'reaches an isolated test as this',
    isolated(function () {
      assert.deepEqual([this.user, this.test.title], ['Ada', 'reaches an isolated test as this']);
    }),
  );
});
