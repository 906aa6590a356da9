import { inspect } from 'node:util';
import type { Adapter } from '@semantic-mocking/abstractions';
import type { NativeDriver } from '../native-driver.ts';
import { planCases, type PlannedCase } from '../run.ts';
import type { Need } from '../support/case.ts';
import { driverFor } from './choose-driver.ts';
import { framesOf } from './location.ts';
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
  readonly failsOnSkip: boolean;
}

export interface Subject {
  readonly adapter: Adapter;
  /** Its name in the reports, which no other subject has. */
  readonly label: string;
  readonly moduleUrl: string;
  /** The one that the module exports. */
  readonly driver: NativeDriver | undefined;
}

type Outcome = Pick<CaseResult, 'status' | 'detail'>;

export async function runAdapters(
  subjects: readonly Subject[],
  { only, timeout, failsOnSkip }: RunOptions,
  onCase: (description: string) => void,
): Promise<AdapterResult[]> {
  let hasBlocked = false;

  async function outcomeOf({ lacks, run }: PlannedCase): Promise<Outcome> {
    if (lacks) return failsOnSkip ? failureForLackOf(lacks) : { status: 'not run', detail: `needs ${lacks}` };
    // Cutting code short skips its `finally` blocks, so no later result could be trusted.
    if (hasBlocked) return { status: 'not run', detail: 'an earlier case blocked the process' };
    try {
      await supervise(run, timeout);
      return { status: 'passed', detail: '' };
    } catch (error) {
      hasBlocked = error instanceof BlockedError;
      return { status: 'failed', detail: describeFailure(error) };
    }
  }

  /** If the adapter throws here, it does so in the cases too, which report it. */
  async function driverOf({ adapter, moduleUrl, driver }: Subject): Promise<NativeDriver | undefined> {
    let chosen = driver;
    const choose = async (): Promise<void> => void (chosen ??= driverFor(adapter, moduleUrl));
    if (!hasBlocked) await supervise(choose, timeout).catch(() => undefined);
    return chosen;
  }

  const isChosen = ({ rule }: PlannedCase): boolean =>
    only.length === 0 || only.includes(rule) || only.includes(rule.charAt(0));
  const results: AdapterResult[] = [];
  for (const subject of subjects) {
    const { adapter, label } = subject;
    onCase(`the first createSpy of ${label}`);
    const driver = await driverOf(subject);
    const cases: CaseResult[] = [];
    for (const planned of planCases(adapter, driver).filter(isChosen)) {
      onCase(`"${planned.name}" on ${label}`);
      const start = performance.now();
      const outcome = await outcomeOf(planned);
      const seconds = (performance.now() - start) / 1000;
      cases.push({ rule: planned.rule, name: planned.name, ...outcome, seconds });
    }
    results.push({ name: label, cases });
  }
  return results;
}

function failureForLackOf(need: Need): Outcome {
  const remedy =
    need === 'a native driver'
      ? "Export `nativeDriver` from the adapter's module."
      : 'Run the command with Node.';
  return { status: 'failed', detail: `It needs ${need}, and --fail-on-skip is set.\n${remedy}` };
}

function describeFailure(error: unknown): string {
  if (!(error instanceof Error)) return `Threw ${inspect(error)}`;
  return [String(error), ...framesOf(error).map(frame => `    ${frame}`)].join('\n');
}

export function count(cases: readonly CaseResult[], status: CaseResult['status']): number {
  return cases.filter(result => result.status === status).length;
}
