#!/usr/bin/env node
import { main } from './cli/main.ts';

const code = await main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(
    `${error instanceof Error ? error.message : String(error)}\n\nSee semantic-mocking-conformance --help.`,
  );
  return 2;
});
// A broken adapter can leave a timer running. The report is flushed first.
process.stdout.write('', () => process.exit(code));
