import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { formatJUnit } from './junit.ts';
import type { AdapterResult } from './results.ts';

export function writeReports(files: readonly string[], results: readonly AdapterResult[]): void {
  for (const file of files) {
    try {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, formatJUnit(results));
    } catch (cause) {
      throw new Error(`Cannot write ${file}: ${String(cause)}\nGive --junit the path of a file.`, { cause });
    }
  }
}

/**
 * Writes a report of one failure, which stands until the results replace it. So however the process ends,
 * CI finds no earlier success.
 */
export function writeUnfinishedReports(files: readonly string[], detail: string): void {
  const failure = {
    rule: 'run',
    name: 'the suite runs to its end',
    status: 'failed',
    detail,
    seconds: 0,
  } as const;
  writeReports(files.filter(mayHoldReport), [{ name: 'semantic-mocking-conformance', cases: [failure] }]);
}

/** Not a pipe, which would get two reports, nor an adapter module that follows `--junit` by mistake. */
function mayHoldReport(file: string): boolean {
  if (!existsSync(file)) return true;
  return statSync(file).isFile() && /^\s*(?:<|$)/.test(readFileSync(file, 'utf8'));
}
