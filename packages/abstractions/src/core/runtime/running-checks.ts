import { entryPoint } from './boundary.ts';
import { misuse } from './errors.ts';
import { currentScope, type Scope } from './scope.ts';
import { shared } from './shared.ts';

/** A check that ends later than the statement that starts it: `eventually`, `verifyAgainst`, or an async word. */
export interface Check {
  label(): string;
  /** A word that has verified something before its first `await`. */
  hasVerified?: boolean;
}

/** With the test that started each, oldest first. Blocks and tests look here, so that no check outlasts them. */
export const runningChecks: Map<Check, Scope | undefined> = shared('runningChecks', () => new Map());

/** Gives the means to say that it has ended. */
export function startCheck(check: Check): () => void {
  runningChecks.set(check, currentScope());
  return entryPoint(() => void runningChecks.delete(check));
}

/** Takes the checks of a test that has ended off the register, and gives the refusal if there were any. */
export function unawaitedCheckOf(scope: Scope): Error | undefined {
  const checks = [...runningChecks].flatMap(([check, owner]) => (owner === scope ? [check] : []));
  for (const check of checks) runningChecks.delete(check);
  const label = checks.at(-1)?.label();
  if (label === undefined) return undefined;
  return misuse(
    `The test ended while ${label} was still waiting.`,
    `Write await ${label}${label.endsWith(')') ? '' : '(…)'}.`,
  );
}
