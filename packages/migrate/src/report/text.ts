import { groupBy, unique } from '../conversion/collections.ts';
import type { Finding } from '../conversion/result.ts';
import { causesOf, type Cause } from './causes.ts';
import type { Report } from './report.ts';
import { describeDoubts, describeRun } from './run-text.ts';
import type { SetUp } from './set-up.ts';
import type { Tie } from './ties.ts';
import { abridged, counted } from './words.ts';

const MOST_NAMES = 3;
const MOST_PLACES = 5;
const MOST_TIES = 6;

/** The report for a person: what is left, the summary, and last the set-up line. */
export function formatReport(report: Report): string {
  const { findings, skipped, run } = report;
  const causes = (kind: Finding['kind']): Cause[] => causesOf(findings.filter(each => each.kind === kind));
  const ofFiles = causesOf(skipped.map(file => ({ ...file, kind: 'stays', mocks: [] })));
  const paragraphs = [
    ...section(
      'Mocks that were left, by cause. The one that frees the most comes first:',
      causes('left').map(describeCause),
    ),
    ...section(
      'These assertions check nothing, and were not switched on:',
      causes('checks-nothing').map(describeCause),
    ),
    ...section('These stay as they are:', [
      ...causes('stays').map(describeBriefly),
      ...describeOthers(report),
    ]),
    ...section('These files were skipped:', ofFiles.map(describeCause)),
    ...report.notices,
    ...(run ? describeDoubts(run) : []),
    [
      ...describeCounts(report),
      ...describeTies(report.ties),
      describeOutcome(report),
      ...(run ? [describeRun(run)] : []),
    ].join('\n'),
    ...report.setUp.map(describeSetUp),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}

function section(heading: string, items: readonly string[]): string[] {
  return items.length === 0 ? [] : [heading, ...items.map(item => item.replace(/^/gm, '  '))];
}

function describeCause({ reason, remedy, holds, frees, places }: Cause): string {
  const others = frees < holds ? ` (${holds - frees} with another cause too)` : '';
  // In a long list, places that have nothing of their own to say share a line for each file.
  const isFolded = ({ finding, detail }: Cause['places'][number]): boolean =>
    places.length > MOST_PLACES && finding.mocks.length <= 1 && !finding.tests && detail === '';
  const folded = [...groupBy(places.filter(isFolded), ({ finding }) => finding.file)].map(
    ([file, all]) =>
      `${file}:${all
        .map(({ finding }) => finding.line)
        .toSorted((a, b) => a - b)
        .join(', ')}`,
  );
  const lines = places
    .filter(place => !isFolded(place))
    .flatMap(({ finding: { file, line, mocks, tests = [] }, detail }) => {
      const names = unique(mocks.map(({ name }) => name));
      const held =
        mocks.length > MOST_NAMES
          ? `${counted(mocks.length, 'mock')}, such as ${names.slice(0, MOST_NAMES).join(', ')}`
          : names.join(', ');
      return [
        [`${file}:${line}`, held, detail].filter(Boolean).join('  '),
        ...abridged(tests, MOST_NAMES).map(test => `  ${test}`),
      ];
    });
  const count = holds > 0 ? `${counted(holds, 'mock')}${others}: ` : '';
  return [`${count}${reason}\n${remedy}`, ...lines, ...folded].join('\n  ');
}

/** Nothing needs doing at these places, so a few will do. */
function describeBriefly({ reason, remedy, places }: Cause): string {
  return `${reason} ${remedy}\n  ${somePlaces(places.map(({ finding }) => finding))}`;
}

function describeOthers({ otherMocks }: Report): string[] {
  return [...groupBy(otherMocks, ({ madeBy }) => madeBy)].map(
    ([madeBy, all]) =>
      `${counted(all.length, 'mock')} of ${madeBy}, which the command does not convert.\n  ${somePlaces(all)}`,
  );
}

function somePlaces(places: readonly { readonly file: string; readonly line: number }[]): string {
  return abridged(unique(places.map(({ file, line }) => `${file}:${line}`)), MOST_NAMES).join(', ');
}

/** A library's share is given only if no other mocks make it look better than it is. */
function describeCounts({ summary, otherMocks }: Report): string[] {
  // Rounded down, so that 100% means all.
  const share = (converted: number, found: number): string => ` (${Math.floor((100 * converted) / found)}%)`;
  const lines = summary.map(
    ({ source, found, converted }) =>
      `${source}: ${converted} of ${counted(found, 'mock')} converted${otherMocks.length > 0 ? '' : share(converted, found)}.`,
  );
  if (otherMocks.length === 0) return lines;
  const converted = summary.reduce((sum, tally) => sum + tally.converted, 0);
  const found = summary.reduce((sum, tally) => sum + tally.found, otherMocks.length);
  const makers = unique(otherMocks.map(({ madeBy }) => madeBy)).join(', ');
  return [
    ...lines,
    `In all, with the ${otherMocks.length} of ${makers}: ${converted} of ${counted(found, 'mock')} converted${share(converted, found)}.`,
  ];
}

function describeTies(ties: readonly Tie[]): string[] {
  // Jest and Vitest have the same names for the methods of a mock, so those go with whichever is used.
  const runner = ties.find(({ to }) => to === 'Jest' || to === 'Vitest')?.to ?? 'its runner';
  return [...groupBy(ties, ({ to = runner }) => to)].map(([to, all]) => {
    const uses = all.map(({ what, count }) => `${what} (${count})`);
    return `Still tied to ${to} by ${abridged(uses, MOST_TIES).join(', ')}.`;
  });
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

/** What to install, and last the line to add. */
export function describeSetUp({ install, lines }: SetUp): string {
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
