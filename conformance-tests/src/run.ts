import { MockUsageError, restoreAll, useAdapter, type Adapter } from '@semantic-mocking/abstractions';
import { allCases } from './cases/all.ts';
import type { NativeDriver } from './native-driver.ts';
import type { Case, Need } from './support/case.ts';
import { liftUsersGuard } from './support/guard.ts';
import { hasGarbageCollector, hasNodeModules } from './support/runtime.ts';

/** A runner's way to register a test. The test fails by rejecting. */
export type Register = (name: string, test: () => Promise<void>) => unknown;

/** What `runConformance` takes. */
export interface ConformanceOptions<Native> {
  readonly adapter: Adapter<Native>;
  /** The runner's `test` or `it`. The cases must run one after the other. */
  readonly test: Register & { readonly skip?: Register };
  /** Turns on the cases about the native escape hatch. */
  readonly native?: NativeDriver<Native> | undefined;
}

/**
 * Registers each case of the suite as a test, named after its rule: `B1: the latest matching…`. A case
 * that cannot run goes to `test.skip` with the reason, or to the console if the runner has no `skip`.
 *
 * @example describe('my adapter', () => runConformance({ adapter, test }));
 */
export function runConformance<Native>({ adapter, test, native }: ConformanceOptions<Native>): void {
  if (typeof test !== 'function') {
    throw new MockUsageError(
      "runConformance needs the runner's test function.\n\nWrite runConformance({ adapter, test }).",
    );
  }
  if (!isAdapter(adapter)) {
    throw new MockUsageError(
      'runConformance needs an adapter, with a name and createSpy.\n\nWrite runConformance({ adapter, test }).',
    );
  }
  for (const { name, lacks, run } of planCases(adapter, native)) {
    const notRun = `${name} (not run: needs ${lacks})`;
    if (!lacks) test(name, run);
    else if (test.skip) test.skip(notRun, run);
    else console.warn(notRun);
  }
}

export function isAdapter(value: unknown): value is Adapter {
  const { name, createSpy } = Object(value) as Partial<Adapter>;
  return typeof name === 'string' && typeof createSpy === 'function';
}

export interface PlannedCase {
  readonly rule: string;
  readonly name: string;
  /** Why it cannot run here. */
  readonly lacks: Need | undefined;
  readonly run: () => Promise<void>;
}

export function planCases(adapter: Adapter, driver: NativeDriver | undefined): PlannedCase[] {
  const isMet: Record<Need, boolean> = {
    'a native driver': driver !== undefined,
    "Node's modules": hasNodeModules,
    'a garbage collector': hasGarbageCollector,
    // Jest's jsdom has neither.
    'Request and Response': 'Request' in globalThis && 'Response' in globalThis,
  };
  return allCases.map(testCase => ({
    rule: testCase.rule,
    name: `${testCase.rule}: ${testCase.title}`,
    lacks: testCase.need && !isMet[testCase.need] ? testCase.need : undefined,
    run: () => runCase(testCase, adapter, driver),
  }));
}

async function runCase({ body }: Case, adapter: Adapter, driver: NativeDriver | undefined): Promise<void> {
  const previous = useAdapter(adapter);
  const putGuardBack = liftUsersGuard();
  try {
    const result = body({ adapter, driver: driver! });
    // A case that fails with a built-in patched must not hand the runner a turn before the restore.
    if (result) await result;
  } finally {
    putGuardBack();
    useAdapter(previous);
    restoreAll();
  }
}
