import { mock as nodeTracker } from 'node:test';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Adapter, Spy } from '@semantic-mocking/abstractions';
import sinon from 'sinon';

/**
 * Runs one program on an adapter, and then takes its mocks from the engines that would keep them alive.
 * Without that, a long run ends out of memory.
 */
export async function releasing<Result>(
  adapter: Adapter,
  program: (adapter: Adapter, spies: ReadonlyMap<Spy, string>) => Result | Promise<Result>,
) {
  const spies = new Map<Spy, string>();
  const answers: Spy['fn'][] = [];
  function createSpy(name: string, answer: Spy['fn']) {
    const spy = adapter.createSpy(name, forwardTo(answers, answers.push(answer) - 1));
    spies.set(spy, name);
    return spy;
  }
  try {
    return await program({ name: adapter.name, createSpy }, spies);
  } finally {
    // Vitest 4 never lets go of a mock function, so it is left with one that leads nowhere.
    for (const spy of spies.keys()) spy.clearCalls();
    answers.length = 0;
    sinon.restore();
    nodeTracker.reset();
    // Weak references hold until the turn ends.
    await nextTurn();
  }
}

function forwardTo(answers: Spy['fn'][], index: number): Spy['fn'] {
  return function (...args) {
    return answers[index]!.apply(this, args);
  };
}
