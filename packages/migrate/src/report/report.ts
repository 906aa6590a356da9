import type { Finding, FoundMock, OtherMock, SourceName } from '../conversion/result.ts';
import type { SetUp } from './set-up.ts';
import type { Tie } from './ties.ts';

/** A named file that was not converted at all. */
export interface SkippedFile {
  readonly file: string;
  readonly line: number;
  readonly reason: string;
  readonly remedy: string;
}

/** How many of one library's mocks were converted. */
export interface Tally {
  readonly source: SourceName;
  readonly found: number;
  readonly converted: number;
}

/** What the runs of the project's tests have shown. */
export interface RunReport {
  readonly command: string;
  readonly runs: number;
  readonly comparedBy: 'test' | 'exit code';
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
  /** How many checks gave another result with plain values. */
  readonly exactChecks: number;
  /** Tests whose result changed with the same files. */
  readonly flaky: readonly string[];
  /** Changed files of which no test ran. */
  readonly notRun: readonly string[];
  /** Whether the search was cut short, and took back all that it still suspected. */
  readonly isCoarse: boolean;
}

/** What `--json` prints. Paths start from the working folder, and lines are those of the files as they are now. */
export interface Report {
  readonly written: boolean;
  readonly filesRead: number;
  readonly changedFiles: readonly string[];
  readonly summary: readonly Tally[];
  readonly mocks: readonly FoundMock[];
  readonly otherMocks: readonly OtherMock[];
  readonly ties: readonly Tie[];
  readonly findings: readonly Finding[];
  readonly skipped: readonly SkippedFile[];
  readonly notices: readonly string[];
  readonly setUp: readonly SetUp[];
  readonly run?: RunReport | undefined;
}

/** Counts mocks by their library, the most used first. */
export function tally(mocks: readonly FoundMock[]): Tally[] {
  return [...new Set(mocks.map(({ source }) => source))]
    .map(source => {
      const own = mocks.filter(mock => mock.source === source);
      return { source, found: own.length, converted: own.filter(({ converted }) => converted).length };
    })
    .toSorted((a, b) => b.found - a.found);
}
