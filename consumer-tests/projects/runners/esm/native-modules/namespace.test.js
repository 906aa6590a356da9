import assert from 'node:assert/strict';
import { isModuleNamespaceObject } from 'node:util/types';
import { spyOn } from '@semantic-mocking/abstractions';
import * as storage from '../support/storage.js';

it('spyOn refuses the namespace of an ES module, and says what to do', () => {
  assert.ok(isModuleNamespaceObject(storage));
  assert.throws(() => spyOn(storage), { code: 'ERR_MOCK_USAGE', message: /ES module[^]*module mocking/ });
});
