import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Adapter } from '@semantic-mocking/abstractions';
import type { NativeDriver } from '../native-driver.ts';
import { planCases, type PlannedCase } from '../run.ts';

export interface CaseResult {
  readonly rule: string;
  readonly name: string;
  readonly status: 'passed' | 'failed' | 'not run';
  /** The failure, or what the case lacks. */
  readonly detail: string;
  readonly seconds: number;
}

export interface AdapterResult {
  readonly name: string;
  readonly cases: readonly CaseResult[];
}

export interface RunOptions {
  /** Rule names such as `B1`, or group letters. Empty for all. */
  readonly only: readonly string[];
  readonly timeout: number;
}

export async function runAdapter(
  adapter: Adapter,
  driver: NativeDriver | undefined,
  { only, timeout }: RunOptions,
): Promise<AdapterResult> {
  const cases: CaseResult[] = [];
  for (const planned of planCases(adapter, driver)) {
    const { rule, name, lacks } = planned;
    if (only.length > 0 && !only.includes(rule) && !only.includes(rule.charAt(0))) continue;
    const start = performance.now();
    const failure = lacks ? undefined : await failureOf(planned, timeout);
    const status = lacks ? 'not run' : failure === undefined ? 'passed' : 'failed';
    cases.push({
      rule,
      name,
      status,
      detail: failure ?? (lacks ? `needs ${lacks}` : ''),
      seconds: (performance.now() - start) / 1000,
    });
  }
  return { name: adapter.name, cases };
}

/** A case also fails if it never ends, or if the adapter throws or rejects where nobody can catch it. */
async function failureOf({ run }: PlannedCase, timeout: number): Promise<string | undefined> {
  let interrupt!: (error: unknown) => void;
  const interrupted = new Promise((_, reject) => (interrupt = reject));
  const timer = setTimeout(() => interrupt(new Error(`The case did not end within ${timeout} ms.`)), timeout);
  process.on('uncaughtException', interrupt).on('unhandledRejection', interrupt);
  try {
    // Node reports an unhandled rejection only once the current turn has ended.
    await Promise.race([run().then(() => nextTurn()), interrupted]);
    return undefined;
  } catch (error) {
    return String(error);
  } finally {
    clearTimeout(timer);
    process.off('uncaughtException', interrupt).off('unhandledRejection', interrupt);
  }
}

export function count(cases: readonly CaseResult[], status: CaseResult['status']): number {
  return cases.filter(result => result.status === status).length;
}
