import type { Results, TestResult } from './results.ts';

/** One way in which a run is not like the first. */
export interface Difference {
  readonly key: string;
  /** A test's result, the list of a file's tests, or how the command ended. */
  readonly kind: 'test' | 'file' | 'command';
  /** As the runner names it. */
  readonly file?: string;
  readonly name?: string;
  readonly before: string;
  readonly after: string;
  /** The error, or what the command printed. */
  readonly failure: string;
  /** The run whose files the lines in `failure` are of. */
  readonly failedIn: 'before' | 'after';
}

const COMMAND = 'command';

/**
 * The most exact differences that there are, apart from the `ignored` keys. Tests that are missing and another exit
 * code mostly follow from a failure, as under `--bail`, so they count only where no test has another result.
 */
export function differencesBetween(
  before: Results,
  after: Results,
  ignored: ReadonlySet<string>,
): Difference[] {
  const heeded = (all: Difference[]): Difference[] => all.filter(({ key }) => !ignored.has(key));
  const ofCommand = [commandDifference(before, after)];
  if (before.tests.size === 0) return before.ending === after.ending ? [] : heeded(ofCommand);
  if (after.tests.size === 0) return ofCommand;

  const ofTests = testDifferences(before, after);
  if (heeded(ofTests).length > 0) return heeded(ofTests);
  // A run that breaks off lacks all later files too.
  const ofFile = heeded(fileDifferences(before, after)).slice(0, 1);
  if (ofFile.length > 0) return ofFile;
  return before.ending === after.ending || ofTests.length > 0 ? [] : heeded(ofCommand);
}

/** Whether a run shows that a difference is gone. One that did not get as far as the test shows nothing. */
export function isGone(
  { key, kind }: Difference,
  before: Results,
  after: Results,
  found: readonly Difference[],
): boolean {
  if (found.some(other => other.key === key)) return false;
  if (kind === 'command') return true;
  if (kind === 'file') return !fileDifferences(before, after).some(other => other.key === key);
  return after.tests.size > 0 && after.tests.get(key)?.status === before.tests.get(key)?.status;
}

function testDifferences(before: Results, after: Results): Difference[] {
  return [...after.tests].flatMap(([key, test]): Difference[] => {
    const old = before.tests.get(key);
    // A hook or a file is reported only if it fails.
    if (old ? old.status === test.status : test.status !== 'failed') return [];
    const failedIn = old?.status === 'failed' ? 'before' : 'after';
    const { file, name, status } = test;
    const { failure = '' } = failedIn === 'before' ? old! : test;
    return [
      { key, kind: 'test', file, name, before: old?.status ?? 'passed', after: status, failure, failedIn },
    ];
  });
}

function fileDifferences(before: Results, after: Results): Difference[] {
  const onlyIn = (one: Results, other: Results): TestResult[] =>
    [...one.tests].filter(([key]) => !other.tests.has(key)).map(([, test]) => test);
  const files = new Set([...onlyIn(before, after), ...onlyIn(after, before)].map(({ file }) => file));
  return [...files].map(file => ({ ...commandDifference(before, after), key: file, kind: 'file', file }));
}

function commandDifference(before: Results, after: Results): Difference {
  return {
    key: COMMAND,
    kind: 'command',
    before: before.ending,
    after: after.ending,
    failure: after.output,
    failedIn: 'after',
  };
}
