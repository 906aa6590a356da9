import assert from 'node:assert/strict';
import { nextInstance } from '@semantic-mocking/adapter-sinon';

declare const it: (name: string, test: () => void | Promise<void>) => void;

// This file constructs nothing, and imports no file of the project.
const pending = nextInstance(Map);
pending.restore();

it('is switched on before any other file has loaded', () => {
  assert.throws(() => pending.verifyAll(), /was never taken/);
});
