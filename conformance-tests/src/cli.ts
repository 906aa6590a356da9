#!/usr/bin/env node
import { main } from './cli/main.ts';

/** An adapter that calls `process.exit(0)` must not pass for a success. */
function failEarlyExit(): void {
  console.error('The process ended before the suite did. An adapter called process.exit, or never loaded.');
  process.exitCode = 1;
}

process.on('exit', failEarlyExit);
const code = await main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(
    `${error instanceof Error ? error.message : String(error)}\n\nSee semantic-mocking-conformance --help.`,
  );
  return 2;
});
process.off('exit', failEarlyExit);
// A broken adapter can leave a timer running. The report is flushed first.
process.stdout.write('', () => process.exit(code));
