import { GROUPS } from '../cases/all.ts';
import { count, type AdapterResult, type CaseResult } from './results.ts';

/** A table of rule groups by adapter, then the cases that did not run or failed, then the totals. */
export function formatReport(results: readonly AdapterResult[]): string {
  const rows = Object.entries(GROUPS).flatMap(([letter, title]) => {
    const groups = results.map(({ cases }) => cases.filter(({ rule }) => rule.startsWith(letter)));
    return groups.some(cases => cases.length > 0) ? [[`${letter}  ${title}`, ...groups.map(formatCell)]] : [];
  });
  const all = results.flatMap(({ cases }) => cases);
  return [
    align([['Rules', ...results.map(({ name }) => name)], ...rows]),
    ...listed(results, 'not run', ({ detail }) => ` (${detail})`),
    ...listed(results, 'failed', ({ detail }) => `\n${detail.replace(/^/gm, '      ')}`),
    `${count(all, 'passed')} passed, ${count(all, 'failed')} failed, ${count(all, 'not run')} skipped`,
  ].join('\n\n');
}

function formatCell(cases: readonly CaseResult[]): string {
  const [passed, failed, notRun] = [count(cases, 'passed'), count(cases, 'failed'), count(cases, 'not run')];
  return `${passed}/${passed + failed}${failed > 0 ? ' FAILED' : ''}${notRun > 0 ? ` (${notRun} not run)` : ''}`;
}

function align(rows: readonly string[][]): string {
  const widthOf = (column: number): number => Math.max(...rows.map(row => row[column]!.length));
  return rows
    .map(row =>
      row
        .map((cell, column) => cell.padEnd(widthOf(column)))
        .join('   ')
        .trimEnd(),
    )
    .join('\n');
}

function listed(
  results: readonly AdapterResult[],
  status: CaseResult['status'],
  explain: (result: CaseResult) => string,
): string[] {
  return results.flatMap(({ name, cases }) => {
    const lines = cases
      .filter(result => result.status === status)
      .map(result => `  ${result.name}${explain(result)}`);
    return lines.length === 0 ? [] : [[`${name}, ${status}:`, ...lines].join('\n')];
  });
}
