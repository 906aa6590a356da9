import type { RunReport } from './report.ts';
import { abridged, counted } from './words.ts';

const MOST_LINES = 10;

/** What the runs of the project's tests have not shown. */
export function describeDoubts({ flaky, notRun, isCoarse }: RunReport): string[] {
  const list = (heading: string, items: readonly string[]): string[] =>
    items.length === 0 ? [] : [[heading, ...abridged(items, MOST_LINES)].join('\n  ')];
  return [
    ...list('These gave different results with the same files, and were not compared:', flaky),
    ...list(
      'These files changed, but the command reported no test of theirs. They keep exact matchers:',
      notRun,
    ),
    ...(isCoarse
      ? ['The search for causes was cut short, so it may have taken back more than it had to.']
      : []),
  ];
}

/** What they have shown. */
export function describeRun(run: RunReport): string {
  const results =
    run.comparedBy === 'exit code'
      ? 'The test command succeeds before and after. It reports no single tests, so only its exit code was compared.'
      : `Every ${run.flaky.length > 0 ? 'other ' : ''}test has the same result before and after: ${describeStatuses(status => run[status])}.`;
  const exact = run.exactChecks > 0 ? `, and ${counted(run.exactChecks, 'check')} needed exact matchers` : '';
  return `${results} That took ${counted(run.runs, 'run')}${exact}.`;
}

/** As in `12 passed, 1 failed`. */
export function describeStatuses(countOf: (status: 'passed' | 'failed' | 'skipped') => number): string {
  return (['passed', 'failed', 'skipped'] as const)
    .filter(status => countOf(status) > 0)
    .map(status => `${countOf(status)} ${status}`)
    .join(', ');
}
