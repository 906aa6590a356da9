import { eventually, inOrder, isolated, mock, restoreAll } from '@semantic-mocking/abstractions';
import { miss, newDie, patch, pause } from '../support/dice.js';
import { mocker } from '../support/mocker.js';
import { strictStore, swallow } from '../support/strict.js';

function called() {
  const job = mock();
  job.instance.start();
  return job;
}

describe('assertions', () => {
  test('each verification is one, and a failed attempt of eventually is none', async () => {
    expect.assertions(5);
    const job = called();
    job.verify(j => j.start());
    inOrder(() => job.verify(j => j.start()));
    job.verifyNoOtherCalls();
    setTimeout(() => job.instance.stop(), 5);
    await eventually(() => {
      job.verify(j => j.start());
      job.verify(j => j.stop());
    });
  });
  test('the checks of the guard are none [fails: assertion]', () => {
    expect.hasAssertions();
    called();
  });
});

describe("the engine's clear in an afterEach", () => {
  afterEach(() => void mocker.clearAllMocks());
  test('hides nothing [fails: Store.find]', () => swallow(strictStore()));
});

describe('timeouts', () => {
  const die = newDie();
  const stall = () => (patch(die), new Promise(() => {}));
  test('a test stalls [fails: timeout|STACK_TRACE]', stall, 20);
  test('an isolated one stalls [fails: timeout|STACK_TRACE]', isolated(stall), 20);
  test('their patches are gone', () => expect(die.roll()).toBe(1));
});

describe('concurrent tests', () => {
  const [first, second] = [newDie(), newDie()];
  const keeps = (die, milliseconds) => async () => {
    patch(die);
    await pause(milliseconds);
    expect(die.roll()).toBe(6);
  };
  test.concurrent('one keeps its patch', isolated(keeps(first, 30)));
  test.concurrent('another ends before it', isolated(keeps(second, 5)));
  test.concurrent(
    'one swallows a call [fails: Store.find]',
    isolated(() => pause(10).then(() => swallow(strictStore()))),
  );
  test.concurrent(
    'one misses an arrangement [fails: TIMEOUT]',
    isolated(() => pause(10).then(() => void miss())),
  );
  test.concurrent('one is not wrapped, and not blamed', () => pause(20));
});

describe('restoreAll as a hook beside the guard', () => {
  afterEach(restoreAll);
  const withDie = test.extend?.({ die: newDie() }) ?? test;
  withDie('works, with fixtures too', () => void patch(newDie()));
});
