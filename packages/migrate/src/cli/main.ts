import { InputError, messageOf } from '../files/input-error.ts';
import { realPath } from '../files/paths.ts';
import { colouredFor, progressOn, type Output } from '../report/terminal.ts';
import { formatReport } from '../report/text.ts';
import { Interruption } from '../running/interruption.ts';
import { HELP, parseCommand } from './options.ts';

/** What the command takes from its process. */
export interface Surroundings {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stdout: Output;
  readonly stderr: Output;
}

/** Gives the exit code. */
export async function main(
  args: readonly string[],
  { cwd, env, stdout, stderr }: Surroundings,
): Promise<number> {
  const progress = progressOn(stderr, env);
  try {
    const command = parseCommand(args);
    if (command === 'help') {
      stdout.write(HELP);
      return 0;
    }
    progress.show('Starting');
    // Help and a mistyped option need not wait for the compiler to load.
    const { migrate } = await import('./migrate.ts');
    const { report, diffs } = await migrate(command, realPath(cwd), env, progress).finally(progress.clear);
    if (command.json) stdout.write(`${JSON.stringify(report, undefined, 2)}\n`);
    else
      stdout.write(
        (diffs.length > 0 ? `${colouredFor(stdout, env, diffs.join(''))}\n` : '') + formatReport(report),
      );
    return report.skipped.length > 0 ? 1 : 0;
  } catch (error) {
    const isExpected = error instanceof InputError || error instanceof Interruption;
    stderr.write(`${isExpected ? error.message : describeCrash(error)}\n`);
    return error instanceof Interruption ? error.exitCode : 2;
  }
}

function describeCrash(error: unknown): string {
  const trace = (error instanceof Error && error.stack) || messageOf(error);
  return `${trace}\n\nThis is a fault in semantic-mocking-migrate, and no file was changed. Please report it, and name fewer paths to go on.`;
}
