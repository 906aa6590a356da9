import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { InputError } from '../files/input-error.ts';
import { RECORDS_EXTENSION, type ProbeRecord } from './probe.ts';

export type TestResult = Extract<ProbeRecord, { kind: 'test' }>;

/** What one run of the project's command gave. */
export interface Results {
  /** By file, name and, among tests of one name, order. Empty under a runner that the probe does not know. */
  readonly tests: ReadonlyMap<string, TestResult>;
  /** As it reads in a sentence: `exit code 1`, `SIGSEGV`, `no end`. */
  readonly ending: string;
  /** The last of what it printed. */
  readonly output: string;
}

export const SUCCESS = 'exit code 0';

/** Reads what the probe wrote. Throws an `InputError` if it refused the command. */
export function readTests(folder: string): Map<string, TestResult> {
  const records = readdirSync(folder)
    .filter(name => name.endsWith(RECORDS_EXTENSION))
    .toSorted((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10))
    // A process that was ended may leave half a line.
    .flatMap(name => readFileSync(join(folder, name), 'utf8').split('\n').slice(0, -1))
    .map(line => JSON.parse(line) as ProbeRecord);

  const tests = new Map<string, TestResult>();
  const counts = new Map<string, number>();
  for (const record of records) {
    if (record.kind === 'refusal') {
      throw new InputError(
        `The test command has ${record.flag}, so its runs cannot be compared. Give --run one that runs the same tests once, and updates no snapshot. No file was changed.`,
      );
    }
    const name = JSON.stringify([record.file, record.project, record.name]);
    counts.set(name, (counts.get(name) ?? 0) + 1);
    tests.set(name + counts.get(name), {
      ...record,
      failure: stripVTControlCharacters(record.failure ?? ''),
    });
  }
  return tests;
}

export function countOf({ tests }: Results, status: TestResult['status']): number {
  return [...tests.values()].filter(test => test.status === status).length;
}
