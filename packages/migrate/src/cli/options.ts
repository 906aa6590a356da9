import { parseArgs } from 'node:util';
import { InputError, messageOf } from '../files/input-error.ts';

export const HELP = `Moves tests from ts-mockito, jest-mock-extended, vitest-mock-extended, jest.fn, vi.fn and sinon
to semantic mocks. Each mock is converted with all its uses, or left whole and listed.

Usage: semantic-mocking-migrate <paths…> [options]

A path is a file, a folder or a quoted glob. One that starts with ! leaves files out.
Name the helpers that make mocks along with the tests: only named files change.

Options:
  --write               Write the changes, to all files or to none. Without it, print a diff.
  --run <command>       With --write: run the project's tests before and after, and keep only
                        conversions that leave every result as it was.
  --json                Print the report as JSON, and no diff.
  --project <tsconfig>  Use this config, and not the one found above each file.
  --import-from <name>  Import from this package, and not from the one that is installed.
  --no-format           Do not run the project's Prettier on the changes.
  -h, --help            Print this text.

Examples:
  semantic-mocking-migrate test
  semantic-mocking-migrate 'src/**/*.spec.ts' src/testing '!src/legacy' --write
  semantic-mocking-migrate test --write --run 'npm test'

Exit code: 0 if it ran, even with mocks left; 1 if it skipped a file; 2 if it stopped on an error.
`;

/** What the command line asks for. */
export interface Command {
  readonly paths: readonly string[];
  readonly write: boolean;
  readonly run: string | undefined;
  readonly json: boolean;
  readonly format: boolean;
  readonly project: string | undefined;
  readonly importFrom: string | undefined;
}

const OPTIONS = {
  write: { type: 'boolean' },
  run: { type: 'string' },
  json: { type: 'boolean' },
  project: { type: 'string' },
  'import-from': { type: 'string' },
  'no-format': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** Throws an `InputError` for arguments that it does not understand. */
export function parseCommand(args: readonly string[]): Command | 'help' {
  try {
    const { values, positionals: paths } = parseArgs({
      args: [...args],
      options: OPTIONS,
      allowPositionals: true,
    });
    if (values.help) return 'help';
    if (paths.length === 0)
      throw new Error('Name the tests to convert, as in: semantic-mocking-migrate test');
    // An unset shell variable must not stand for the whole working folder.
    if (paths.includes('')) throw new Error('One of the paths is empty. Write . for the working folder.');
    const { write = false, json = false, run, project, 'import-from': importFrom } = values;
    if (importFrom !== undefined && !/^[^\s'"\\]+$/.test(importFrom)) {
      throw new Error('--import-from takes the name of a package, such as semantic-mocking.');
    }
    if (run?.trim() === '') throw new Error("--run takes the command of your tests, as in --run 'npm test'.");
    if (run !== undefined && !write)
      throw new Error('--run needs --write, because the tests can only run on files that are written.');
    return { paths, write, run, json, format: !values['no-format'], project, importFrom };
  } catch (error) {
    throw new InputError(
      `${messageOf(error).replace(/ To specify a positional.*/s, '')}\nSee semantic-mocking-migrate --help.`,
    );
  }
}
