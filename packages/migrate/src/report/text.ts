import type { Finding } from '../conversion/result.ts';
import type { Report, SkippedFile, Tally } from './report.ts';
import type { SetUp } from './set-up.ts';

const HEADINGS: Record<Finding['kind'], string> = {
  stays: 'These stay as they are:',
  left: 'These uses keep a mock from being converted:',
  'checks-nothing': 'These assertions check nothing, and were not switched on:',
};

/** The report for a person: what is left, the summary, and last the set-up line. */
export function formatReport(report: Report): string {
  const paragraphs = [
    ...Object.entries(HEADINGS).flatMap(([kind, heading]) =>
      listOf(
        heading,
        report.findings.filter(finding => finding.kind === kind),
      ),
    ),
    ...listOf('These files were skipped:', report.skipped),
    ...report.notices,
    [...report.summary.map(describeTally), describeOutcome(report)].join('\n'),
    ...report.setUp.map(describeSetUp),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}

/** Places with the same reason share its explanation. */
function listOf(heading: string, entries: readonly SkippedFile[]): string[] {
  const places = new Map<string, Set<string>>();
  for (const { file, line, reason, remedy } of entries) {
    const explanation = `    ${reason}\n    ${remedy}`;
    places.set(explanation, (places.get(explanation) ?? new Set<string>()).add(`  ${file}:${line}`));
  }
  const items = [...places].map(([explanation, where]) => [...where, explanation].join('\n'));
  return items.length === 0 ? [] : [heading, ...items];
}

function describeTally({ source, found, converted }: Tally): string {
  // Rounded down, so that 100% means all.
  return `${source}: ${converted} of ${counted(found, 'mock')} converted (${Math.floor((100 * converted) / found)}%).`;
}

function describeOutcome({ written, changedFiles, filesRead, mocks, skipped }: Report): string {
  const files = counted(filesRead, 'file');
  if (changedFiles.length > 0) {
    return written
      ? `Changed ${changedFiles.length} of ${files}.`
      : `${changedFiles.length} of ${files} would change. Nothing was written: run again with --write.`;
  }
  if (skipped.length > 0)
    return `Nothing was changed, and ${counted(skipped.length, 'file')} had to be skipped.`;
  return mocks.length > 0
    ? `Nothing to change in ${files}.`
    : `Nothing to change: found no mock of ts-mockito, mock-extended, Jest, Vitest or sinon in ${files}.`;
}

function describeSetUp({ install, lines }: SetUp): string {
  const missing = install.length > 0 ? [`Install ${install.join(' and ')}.`] : [];
  const [only] = lines;
  const advice =
    only && lines.length === 1
      ? [`Add this to ${only.where}, unless it has an adapter already:`, `  ${only.line}`]
      : [
          'Add the line for your runner, unless it has an adapter already:',
          ...lines.map(({ where, line }) => `  to ${where}: ${line}`),
        ];
  return [...missing, ...advice].join('\n');
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
