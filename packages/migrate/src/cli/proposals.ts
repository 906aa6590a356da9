import type { Choices } from '../conversion/result.ts';
import { shownFrom } from '../files/paths.ts';
import type { Progress } from '../report/terminal.ts';
import { converterOf, type Converted } from './convert-inputs.ts';
import { formatted, requireParsable, type Edit } from './edits.ts';
import type { Inputs } from './inputs.ts';
import type { Command } from './options.ts';

/** A conversion of all named files, formatted and not yet written. */
export interface Proposal extends Converted {
  readonly edits: ReadonlyMap<string, Edit>;
}

export type Propose = (choices?: Choices) => Promise<Proposal>;

/** A file that comes out as in the proposal before is not formatted again. */
export function proposer(inputs: Inputs, command: Command, cwd: string, progress: Progress): Propose {
  const convert = converterOf(inputs, command, cwd, progress);
  const known = new Map<string, { readonly unformatted: string; readonly edit: Edit }>();
  const failures = new Set<string>();
  const onFailure = (cause: string): void =>
    void failures.add(`Prettier failed, so format the changes yourself: ${cause}`);

  return async choices => {
    const converted = convert(choices);
    const texts = new Map(converted.conversions.flatMap(conversion => [...conversion.texts]));
    const edits = new Map<string, Edit>();
    for (const [path, original] of inputs.originals) {
      const text = texts.get(path);
      if (text === undefined || text === original.text) continue;
      progress.show('Formatting', edits.size, texts.size);
      if (known.get(path)?.unformatted !== text) {
        const edit = { path, name: shownFrom(cwd, path), original, text };
        requireParsable(edit);
        known.set(path, {
          unformatted: text,
          edit: command.format ? await formatted(edit, onFailure) : edit,
        });
      }
      edits.set(path, known.get(path)!.edit);
    }
    return { ...converted, notices: [...converted.notices, ...failures], edits };
  };
}
