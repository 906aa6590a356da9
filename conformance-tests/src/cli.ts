#!/usr/bin/env node
import { main } from './cli/main.ts';

const code = await main(process.argv.slice(2));
// A broken adapter can leave a timer running. The report is flushed first.
process.stdout.write('', () => process.exit(code));
