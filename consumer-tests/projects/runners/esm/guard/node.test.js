import assert from 'node:assert/strict';
import { isolated } from '@semantic-mocking/abstractions';
import { miss, newDie, patch, pause } from '../support/dice.js';
import { strictStore, swallow } from '../support/strict.js';

const die = newDie();

it('a test that skips itself is not checked [skips]', context => {
  miss();
  patch(die);
  context.skip();
});
it('one stalls [fails: timed out]', { timeout: 20 }, () => (patch(die), pause(40)));
it('their patches are gone', () => assert.equal(die.roll(), 1));

it("a test's own after hook still has the patches", context => {
  patch(die);
  context.after(() => assert.equal(die.roll(), 6));
});

it('a test has subtests [fails: subtest]', async context => {
  const inner = newDie();
  const store = strictStore();
  patch(die);
  await context.test('one patches', () => void patch(inner));
  await context.test('one swallows a call [fails: Store.find]', () => swallow(store));
  await context.test('one has only the patch of its parent', () =>
    assert.deepEqual([die.roll(), inner.roll()], [6, 1]),
  );
});

describe('concurrent tests', { concurrency: true }, () => {
  it('one keeps its patch', async () => {
    patch(die);
    await pause(30);
    assert.equal(die.roll(), 6);
  });
  it('another ends before it', () => pause(5));
  it(
    'an isolated one misses an arrangement [fails: TIMEOUT]',
    isolated(() => pause(10).then(() => void miss())),
  );
});

it('what concurrent tests have left is restored', () => assert.equal(die.roll(), 1));
