import { changesBetween, lineAfter, linesOf } from '../files/lines.ts';
import { shownFrom } from '../files/paths.ts';
import { writeAll } from '../files/write-all.ts';
import { memoize } from '../project/memoize.ts';
import { otherMocksIn } from '../report/other-mocks.ts';
import { tally, type Report } from '../report/report.ts';
import type { Progress } from '../report/terminal.ts';
import { tiesIn } from '../report/ties.ts';
import type { TestCommand } from '../running/run-tests.ts';
import { diffOf, patchNotices, replacementOf, type Edit } from './edits.ts';
import { readInputs } from './inputs.ts';
import type { Command } from './options.ts';
import { proposer } from './proposals.ts';
import { proven } from './proven.ts';

/** What a run has to show. There are diffs only if the command asks for them. */
export interface Outcome {
  readonly report: Report;
  readonly diffs: readonly string[];
}

interface Place {
  readonly file: string;
  readonly line: number;
}

/** Runs the command. Writing is its last step, so whatever throws leaves the files as they were. */
export async function migrate(
  command: Command,
  cwd: string,
  env: TestCommand['env'],
  progress: Progress,
): Promise<Outcome> {
  const inputs = readInputs(command, cwd, progress);
  const propose = proposer(inputs, command, cwd, progress);
  const { proposal, run } =
    command.run === undefined
      ? { proposal: await propose(), run: undefined }
      : await proven({
          tests: { line: command.run, cwd, env },
          inputs,
          importFrom: command.importFrom,
          propose,
          progress,
        });
  const { conversions, edits, skipped, notices, setUp } = proposal;
  const printed = command.write || command.json ? [] : [...edits.values()];

  const placed = placer(cwd, command.write ? edits : new Map());
  const originals = [...inputs.originals];
  const mocks = placed(conversions.flatMap(conversion => conversion.mocks));
  const report: Report = {
    written: command.write,
    filesRead: originals.length,
    changedFiles: [...edits.values()].map(({ name }) => name),
    summary: tally(mocks),
    mocks,
    otherMocks: placed([
      ...conversions.flatMap(conversion => conversion.otherMocks),
      ...originals.flatMap(([file, { text }]) => otherMocksIn(file, text)),
    ]),
    ties: tiesIn(originals.map(([file, original]) => [file, (edits.get(file) ?? original).text])),
    findings: placed(conversions.flatMap(conversion => conversion.findings)).map(finding => ({
      ...finding,
      mocks: placed(finding.mocks),
    })),
    skipped: placed(skipped),
    notices: [...inputs.notices, ...notices, ...patchNotices(printed)],
    setUp,
    run,
  };
  if (command.write) writeAll([...edits.values()].map(replacementOf));
  return { report, diffs: printed.map(diffOf) };
}

/** Sorts places, and points them at the lines that the user will find in the written files. */
function placer(
  cwd: string,
  written: ReadonlyMap<string, Edit>,
): <T extends Place>(places: readonly T[]) => T[] {
  const changesIn = memoize((file: string) => {
    const edit = written.get(file);
    return edit ? changesBetween(linesOf(edit.original.text), linesOf(edit.text)) : [];
  });
  return places =>
    places
      .map(place => ({
        ...place,
        file: shownFrom(cwd, place.file),
        line: lineAfter(changesIn(place.file), place.line),
      }))
      .toSorted((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
}
