import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { findNamedFiles, linksNotFollowed } from '../files/find-files.ts';
import { InputError, messageOf } from '../files/input-error.ts';
import { readOriginal, type Original } from '../files/originals.ts';
import { realPath, shownFrom } from '../files/paths.ts';
import { isBuildOutput } from '../project/build-outputs.ts';
import { discoverConfigs, type Configs } from '../project/configs.ts';
import { syntaxFaultIn } from '../project/syntax.ts';
import type { SkippedFile } from '../report/report.ts';
import type { Progress } from '../report/terminal.ts';
import type { Command } from './options.ts';

/** The named files, read once. */
export interface Inputs {
  readonly configs: Configs;
  readonly originals: ReadonlyMap<string, Original>;
  /** Those that cannot be read or parsed. */
  readonly skipped: readonly SkippedFile[];
  readonly notices: readonly string[];
}

/** Throws an `InputError` for a path that leads nowhere. */
export function readInputs({ paths, project }: Command, cwd: string, progress: Progress): Inputs {
  const found = findNamedFiles(paths, cwd);
  const configs = discoverConfigs(
    cwd,
    new Set(found),
    project === undefined ? undefined : chosenConfig(project, cwd),
  );
  const files = found.filter(file => !isBuildOutput(file, configs));
  if (files.length === 0) throw new InputError('The paths name only compiled output. Name its sources.');

  const originals = new Map<string, Original>();
  const skipped: SkippedFile[] = [];
  for (const [done, file] of files.entries()) {
    progress.show('Reading', done, files.length);
    try {
      originals.set(file, readOriginal(file));
      const fault = syntaxFaultIn(file, originals.get(file)!.text);
      if (!fault) continue;
      const remedy = 'Mend it and run the command again, or leave it out with a path that starts with "!".';
      skipped.push({ file, line: fault.line, reason: `It does not parse: ${fault.message}`, remedy });
    } catch (error) {
      const remedy =
        'Make it readable and run the command again, or leave it out with a path that starts with "!".';
      skipped.push({ file, line: 1, reason: `It cannot be read: ${messageOf(error)}`, remedy });
    }
  }
  const links = linksNotFollowed(paths, cwd, new Set(found)).map(link => `\n  ${shownFrom(cwd, link)}`);
  const notices =
    links.length > 0
      ? [`These links were not followed. Name one to convert what it leads to:${links.join('')}`]
      : [];
  return { configs, originals, skipped, notices };
}

function chosenConfig(project: string, cwd: string): string {
  const given = resolve(cwd, project);
  const path = existsSync(given) && statSync(given).isDirectory() ? join(given, 'tsconfig.json') : given;
  if (existsSync(path)) return realPath(path);
  throw new InputError(
    `There is no tsconfig at ${path}. Correct --project, or omit it to use the one above each file.`,
  );
}
