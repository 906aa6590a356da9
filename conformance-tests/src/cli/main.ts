import { restoreAll } from '@semantic-mocking/abstractions';
import { loadAdapters } from './load.ts';
import { HELP, parseCommand, reportFilesIn } from './options.ts';
import { writeReports, writeUnfinishedReports } from './report-files.ts';
import { count, runAdapters } from './results.ts';
import { formatReport } from './table.ts';

const ENDED_EARLY = 'The process ended before the suite did.';

/** Gives the exit code. */
export async function main(args: string[]): Promise<number> {
  const reportFiles = reportFilesIn(args);
  let activity = 'loading the adapters';

  /** An adapter that calls `process.exit(0)` must not pass for a success. */
  function failEarlyExit(): void {
    process.exitCode = 1;
    restoreAll();
    const message = `${ENDED_EARLY} An adapter called process.exit, or never loaded.\nIt was ${activity}.`;
    console.error(message);
    writeUnfinishedReports(reportFiles, message);
  }

  process.on('exit', failEarlyExit);
  try {
    writeUnfinishedReports(reportFiles, ENDED_EARLY);
    return await runCommand(args, current => (activity = `running ${current}`));
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    console.error(`${message}\n\nSee semantic-mocking-conformance --help.`);
    return 2;
  } finally {
    process.off('exit', failEarlyExit);
  }
}

async function runCommand(args: string[], onCase: (description: string) => void): Promise<number> {
  const command = parseCommand(args);
  if (command === 'help') {
    console.log(HELP);
    return 0;
  }
  const results = await runAdapters(await loadAdapters(command.modules), command, onCase);
  console.log(formatReport(results));
  writeReports(command.reportFiles, results);

  const idle = results.filter(({ cases }) => count(cases, 'not run') === cases.length);
  for (const { name } of idle) console.error(`No case ran for ${name}.`);
  return idle.length > 0 || results.some(({ cases }) => count(cases, 'failed') > 0) ? 1 : 0;
}
