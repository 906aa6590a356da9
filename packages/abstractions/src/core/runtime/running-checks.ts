import { entryPoint } from './boundary.ts';
import { doNothing } from './builtins.ts';
import { misuse, pointAt, type Site } from './errors.ts';
import { currentScope, type Scope } from './scope.ts';
import { shared } from './shared.ts';

/** A check that ends later than the statement that starts it: `eventually`, `verifyAgainst`, or an async word. */
export interface Check {
  label(): string;
  /** A word that has verified something before its first `await`. */
  hasVerified?: boolean;
  site?: Site;
  /** The promise that the test was given. */
  outcome?: Promise<unknown>;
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
  for (const check of checks) {
    runningChecks.delete(check);
    // Its rejection would fail whichever test runs by then.
    check.outcome?.catch(doNothing);
  }
  const check = checks.at(-1);
  if (!check) return undefined;
  const label = check.label();
  const refusal = misuse(
    `The test ended while ${label} was still waiting.`,
    `Write await ${label}${label.endsWith(')') ? '' : '(…)'}.`,
  );
  return pointAt(refusal, check.site ? [check.site] : []);
}
