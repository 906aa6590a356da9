import { changesBetween, lineAfter, linesOf } from '../files/lines.ts';
import { shownFrom } from '../files/paths.ts';
import { writeAll } from '../files/write-all.ts';
import { memoize } from '../project/memoize.ts';
import { tally, type Report } from '../report/report.ts';
import type { Progress } from '../report/terminal.ts';
import { convertInputs } from './convert-inputs.ts';
import { diffOf, formatted, replacementOf, requireParsable, type Edit } from './edits.ts';
import { readInputs } from './inputs.ts';
import type { Command } from './options.ts';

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
export async function migrate(command: Command, cwd: string, progress: Progress): Promise<Outcome> {
  const inputs = readInputs(command, cwd, progress);
  const { conversions, skipped, notices, setUp } = convertInputs(inputs, command, cwd, progress);

  const texts = new Map(conversions.flatMap(conversion => [...conversion.texts]));
  const edits = new Map<string, Edit>();
  const unformatted = new Set<string>();
  const onFailure = (cause: string): void =>
    void unformatted.add(`Prettier failed, so format the changes yourself: ${cause}`);
  for (const [path, original] of inputs.originals) {
    const text = texts.get(path);
    if (text === undefined || text === original.text) continue;
    progress.show('Formatting', edits.size, texts.size);
    const edit = { path, name: shownFrom(cwd, path), original, text };
    requireParsable(edit);
    edits.set(path, command.format ? await formatted(edit, onFailure) : edit);
  }

  const placed = placer(cwd, command.write ? edits : new Map());
  const mocks = placed(conversions.flatMap(conversion => conversion.mocks));
  const report: Report = {
    written: command.write,
    filesRead: inputs.originals.size,
    changedFiles: [...edits.values()].map(({ name }) => name),
    summary: tally(mocks),
    mocks,
    findings: placed(conversions.flatMap(conversion => conversion.findings)),
    skipped: placed(skipped),
    notices: [...notices, ...unformatted],
    setUp,
  };
  if (command.write) writeAll([...edits.values()].map(replacementOf));
  return { report, diffs: command.write || command.json ? [] : [...edits.values()].map(diffOf) };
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
