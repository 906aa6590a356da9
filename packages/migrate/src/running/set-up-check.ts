import { basename } from 'node:path';
import { globSync } from 'tinyglobby';
import { sourceFilesIn } from '../files/find-files.ts';
import { InputError } from '../files/input-error.ts';
import { readText } from '../files/originals.ts';
import { workspaceFolderOf } from '../project/manifests.ts';
import { describeSetUp } from '../report/text.ts';
import type { SetUp } from '../report/set-up.ts';
import type { Difference } from './differences.ts';
import type { TestCommand } from './run-tests.ts';

const SELECTS_ADAPTER =
  /semantic-mocking\/(?:dist\/)?(?:adapter-\w+|sinon|jest|vitest|tsmockito|node)\b|\b(?:use|register)Adapter\(/;
const DEPENDENCIES = /"\w*(?:[dD]ependencies|overrides|resolutions)"\s*:\s*\{[^}]*\}/g;
const CONFIGS = ['**/*.{json,jsonc,yml,yaml,opts,sh}', '**/.*rc', '**/.*rc.*', '**/Makefile'];
/** What a converted test says if the library is missing, or has no adapter or several. */
const NOT_SET_UP =
  /No mocking engine is selected\.|Several adapters are imported.*|(?:Cannot find (?:module|package)|Failed to (?:resolve import|load url)) ['"]?@?semantic-mocking.*/;

/** Throws an `InputError` unless the command, or a file of the project, names an adapter. */
export function requireSetUp(
  { line, cwd, env }: TestCommand,
  setUps: readonly SetUp[],
  importFrom = '',
): void {
  const given = [line, importFrom, env['NODE_OPTIONS'], env['MOCHA_OPTIONS']].join(' ');
  if (SELECTS_ADAPTER.test(given) || filesOf(workspaceFolderOf(cwd) ?? cwd).some(selectsAdapter)) return;
  throw refusal('The set-up line is missing, and no converted test can run without it.', setUps);
}

/** Throws an `InputError` if a run shows that the set-up does not reach the tests. */
export function refuseFaultySetUp(differences: readonly Difference[], setUps: readonly SetUp[]): void {
  const [message] = differences.flatMap(({ failure }) => NOT_SET_UP.exec(failure) ?? []);
  if (message) throw refusal(`The converted tests are not set up: ${message}`, setUps);
}

function refusal(problem: string, setUps: readonly SetUp[]): InputError {
  const paragraphs = [problem, ...setUps.map(describeSetUp), 'Then run this again. No file was changed.'];
  return new InputError(paragraphs.join('\n\n'));
}

function filesOf(folder: string): string[] {
  const ignore = ['**/node_modules/**', '**/*[-.]{lock,shrinkwrap}.*', '**/pnpm-workspace.yaml'];
  return [
    ...globSync(CONFIGS, { cwd: folder, absolute: true, followSymbolicLinks: false, ignore }),
    ...sourceFilesIn(folder),
  ];
}

function selectsAdapter(file: string): boolean {
  const text = readText(file) ?? '';
  // To install an adapter is not to select it.
  return SELECTS_ADAPTER.test(basename(file) === 'package.json' ? text.replace(DEPENDENCIES, '') : text);
}
