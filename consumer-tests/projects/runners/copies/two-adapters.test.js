import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import * as esm from '@semantic-mocking/adapter-sinon';

const commonJs = createRequire(import.meta.url)('@semantic-mocking/adapter-jest');

it('two adapters need a choice, and one copy makes it for both', () => {
  for (const { mock } of [esm, commonJs]) {
    assert.throws(() => mock(), {
      name: 'MockUsageError',
      message: /\(sinon, jest\)[^]*useAdapter\(adapter\)/,
    });
  }
  esm.useAdapter(commonJs.adapter);
  assert.equal(commonJs.native(esm.mock().instance.find)._isMockFunction, true);
  commonJs.useAdapter(esm.adapter);
  assert.equal(esm.native(commonJs.mock().instance.find).isSinonProxy, true);
});
