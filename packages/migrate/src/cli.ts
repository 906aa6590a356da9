#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { main } from './cli/main.ts';

// Left alone, V8 lets the heap grow to four times what is alive, which in a large project is a gigabyte of syntax trees.
setFlagsFromString('--heap-growing-percent=10');

// A reader such as `head` may leave before the diff ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

process.exitCode = await main(process.argv.slice(2), {
  cwd: process.cwd(),
  env: process.env,
  stdout: process.stdout,
  stderr: process.stderr,
});
