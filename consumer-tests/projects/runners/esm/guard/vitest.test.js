import { isolated, mock } from '@semantic-mocking/abstractions';
import { miss, newDie, patch, pause } from '../support/dice.js';
import { strictStore, swallow } from '../support/strict.js';

function verifyOnce() {
  const job = mock();
  job.instance.start();
  job.verify(j => j.start());
}

test("a verification counts for the context's expect", ({ expect }) => {
  expect.assertions(1);
  verifyOnce();
});

let attempts = 0;
test('a retry starts afresh', { retry: 1 }, () => {
  if (attempts++ === 0) miss();
});
test('and was needed', () => expect(attempts).toBe(2));
test.fails('a test that is meant to fail may do so by the guard', () => void miss());
test('a test that skips itself is not checked [skips]', ({ skip }) => {
  miss();
  skip();
});

// oxlint-disable-next-line no-empty-pattern
const withStore = test.extend({ store: [({}, use) => use(strictStore()), { scope: 'file' }] });
withStore('one test makes the fixture of the file', ({ store }) => store.verifyNoOtherCalls());
withStore('another swallows a call on it [fails: Store.find]', ({ store }) => swallow(store));

describe('an afterEach that throws', () => {
  const die = newDie();
  afterEach(({ task }) => expect(task.name).not.toMatch(/fails/));
  test('stops the other hooks [fails: not to match]', () => void patch(die));
  test('but not the guard', () => expect(die.roll()).toBe(1));
});

const [ofSuite, unwrapped] = [newDie(), newDie()];

describe.concurrent('a suite', () => {
  test('ends while its neighbour is in beforeAll', () => pause(15));
  test(
    'counts for the expect of an isolated test',
    isolated(async ({ expect }) => {
      expect.assertions(1);
      await pause(5);
      verifyOnce();
    }),
  );
});

describe.concurrent('its neighbour', () => {
  beforeAll(async () => {
    await pause(5);
    patch(ofSuite);
    await pause(25);
  });
  test('keeps the patch of its beforeAll', () => expect(ofSuite.roll()).toBe(6));
  test('patches without isolated', () => void patch(unwrapped));
});

test('what concurrent tests have left is restored', () => expect(unwrapped.roll()).toBe(1));
