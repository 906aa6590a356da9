import { inspect } from 'node:util';
import type { Adapter } from '@semantic-mocking/abstractions';
import type { NativeDriver } from '../native-driver.ts';
import { planCases, type PlannedCase } from '../run.ts';
import { BlockedError, supervise } from './supervise.ts';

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

export interface Subject {
  readonly adapter: Adapter;
  readonly driver: NativeDriver | undefined;
}

export async function runAdapters(
  subjects: readonly Subject[],
  { only, timeout }: RunOptions,
): Promise<AdapterResult[]> {
  let hasBlocked = false;

  async function outcomeOf({ lacks, run }: PlannedCase): Promise<Pick<CaseResult, 'status' | 'detail'>> {
    if (lacks) return { status: 'not run', detail: `needs ${lacks}` };
    // Cutting code short skips its `finally` blocks, so no later result could be trusted.
    if (hasBlocked) return { status: 'not run', detail: 'an earlier case blocked the process' };
    try {
      await supervise(run, timeout);
      return { status: 'passed', detail: '' };
    } catch (error) {
      hasBlocked = error instanceof BlockedError;
      return { status: 'failed', detail: error instanceof Error ? String(error) : `Threw ${inspect(error)}` };
    }
  }

  const isChosen = ({ rule }: PlannedCase): boolean =>
    only.length === 0 || only.includes(rule) || only.includes(rule.charAt(0));
  const results: AdapterResult[] = [];
  for (const { adapter, driver } of subjects) {
    const cases: CaseResult[] = [];
    for (const planned of planCases(adapter, driver).filter(isChosen)) {
      const start = performance.now();
      const outcome = await outcomeOf(planned);
      const seconds = (performance.now() - start) / 1000;
      cases.push({ rule: planned.rule, name: planned.name, ...outcome, seconds });
    }
    results.push({ name: adapter.name, cases });
  }
  return results;
}

export function count(cases: readonly CaseResult[], status: CaseResult['status']): number {
  return cases.filter(result => result.status === status).length;
}
