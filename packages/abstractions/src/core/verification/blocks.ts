import { requireFunction, runAtOnce } from '../runtime/boundary.ts';
import { misuse } from '../runtime/errors.ts';
import { runningChecks } from '../runtime/running-checks.ts';
import { currentScope } from '../runtime/scope.ts';
import { shared } from '../runtime/shared.ts';
import { runningWords } from '../runtime/words.ts';
import { countAssertions } from '../third-party/assertion-count.ts';
import type { Expectation } from './report.ts';

/** Hears of the verifications inside a block. */
export interface Observer {
  /** One has passed. `undefined` stands for one of a whole mock. */
  onPass(expectation: Expectation | undefined): void;
  /** One is about to fail for too few calls. */
  onShortfall?(expectation: Expectation): void;
  /** Whether it checks their order. */
  readonly isOrdering?: boolean;
  /** What it threw last. An asynchronous check inside the block takes that for its own failure. */
  readonly failure?: Error | undefined;
}

const observers = shared('verificationObservers', (): Observer[] => []);

/** How many verifications have passed in each running block. Those of an attempt that fails do not count. */
const tallies = shared('verificationTallies', (): number[] => []);

/** Tells the guard's `expect` of verifications that have passed. */
export function countVerifications(count: number): void {
  const scope = currentScope();
  if (tallies.length > 0) tallies[tallies.length - 1]! += count;
  else if (scope?.guard?.expect) countAssertions(scope.guard.expect, scope.args, count);
}

export function announce(expectation: Expectation | undefined): void {
  for (const observer of observers) observer.onPass(expectation);
  for (const word of runningWords) word.hasVerified = true;
  countVerifications(1);
}

export function announceShortfall(expectation: Expectation): void {
  for (const observer of observers) observer.onShortfall?.(expectation);
}

export function isInOrder(): boolean {
  return observers.some(({ isOrdering }) => isOrdering);
}

export function requireBlock(block: unknown, apiName: string): asserts block is Function {
  requireFunction(block, apiName, `${apiName}(() => { storage.assert.userWasSaved(); })`);
}

/** Runs a block of verifications, none of which may outlast it. */
export function observe(block: Function, apiName: string, observer: Observer): void {
  const earlier = new Set(runningChecks.keys());
  observers.push(observer);
  tallies.push(0);
  let passed: number;
  try {
    runAtOnce(block, () => escapes(`The function passed to ${apiName}`));
  } finally {
    observers.pop();
    passed = tallies.pop()!;
  }
  const late = [...runningChecks.keys()].findLast(check => !earlier.has(check) && !check.hasVerified);
  if (late) throw observer.failure ?? escapes(`Inside ${apiName}, ${late.label()}`);
  countVerifications(passed);
}

function escapes(what: string): Error {
  return misuse(
    `${what} is asynchronous, so verifications could escape it.`,
    'Await the tested code first, and keep only verifications inside.',
  );
}

export function emptyBlock(apiName: string): Error {
  return misuse(
    `${apiName} has no verification of a mock inside.`,
    'Call verify(...), or a word of an assert vocabulary, inside its function. Other assertions do not count.',
  );
}
