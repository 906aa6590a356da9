import { callOut, requireFunction } from '../runtime/boundary.ts';
import { doNothing, isAsyncFunction, isThenable } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { shared } from '../runtime/shared.ts';
import type { Expectation } from './report.ts';

/** Hears of the verifications inside a block. */
export interface Observer {
  /** One has passed. `undefined` stands for one of a whole mock. */
  onPass(expectation: Expectation | undefined): void;
  /** One is about to fail for too few calls. */
  onShortfall?(expectation: Expectation): void;
  /** Whether it checks their order. */
  readonly isOrdering?: boolean;
}

const observers = shared('verificationObservers', (): Observer[] => []);

export function announce(expectation: Expectation | undefined): void {
  for (const observer of observers) observer.onPass(expectation);
}

export function announceShortfall(expectation: Expectation): void {
  for (const observer of observers) observer.onShortfall?.(expectation);
}

export function isInOrder(): boolean {
  return observers.some(({ isOrdering }) => isOrdering);
}

export function requireBlock(block: unknown, user: string): asserts block is Function {
  requireFunction(block, user, `${user}(() => { storage.assert.userWasSaved(); })`);
  if (isAsyncFunction(block)) throw asyncBlock(user);
}

export function observe(block: Function, user: string, observer: Observer): void {
  observers.push(observer);
  try {
    const result = callOut('user', block, undefined, []);
    if (!isThenable(result)) return;
    result.then(undefined, doNothing);
    throw asyncBlock(user);
  } finally {
    observers.pop();
  }
}

function asyncBlock(user: string): Error {
  return misuse(
    `The function passed to ${user} is asynchronous, so verifications could escape it.`,
    'Await the tested code first, and keep only verifications inside.',
  );
}

export function emptyBlock(user: string): Error {
  return misuse(
    `${user} has no verification of a mock inside.`,
    'Call verify(...), or a word of an assert vocabulary, inside its function. Other assertions do not count.',
  );
}
