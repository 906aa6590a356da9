import { ADAPTERS } from '../checkout.ts';
import type { CellResult, EnvironmentResult } from './run.ts';

/** The results as Markdown: a table, the reasons that its cells refer to, and the installed versions. */
export function formatMatrix(results: readonly EnvironmentResult[]): string {
  const rows = results.flatMap(({ name, rows }) => rows.map(row => ({ name, ...row })));
  const columns = [...new Set([...ADAPTERS, ...rows.flatMap(({ cells }) => Object.keys(cells))])];
  const reasons = [
    ...new Set(rows.flatMap(({ cells }) => columns.flatMap(column => cells[column]?.reasons ?? []))),
  ];
  const formatCell = (cell: CellResult | undefined): string => {
    const numbers = cell?.reasons.map(reason => reasons.indexOf(reason) + 1) ?? [];
    return (cell?.status ?? '') + (numbers.length > 0 ? ` (${numbers.join(', ')})` : '');
  };
  return [
    formatTable(
      ['environment', 'under', ...columns],
      rows.map(({ name, title, cells }) => [
        name,
        title,
        ...columns.map(column => formatCell(cells[column])),
      ]),
    ),
    reasons.map((reason, index) => `${index + 1}. ${reason}`).join('\n'),
    formatTable(
      ['environment', 'installed'],
      results.map(({ name, versions }) => [name, versions.join(', ')]),
    ),
  ].join('\n\n');
}

function formatTable(heading: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = heading.map((_, index) => Math.max(...[heading, ...rows].map(row => row[index]!.length)));
  return [heading, widths.map(width => '-'.repeat(width)), ...rows]
    .map(row => `| ${row.map((text, index) => text.padEnd(widths[index]!)).join(' | ')} |`)
    .join('\n');
}
