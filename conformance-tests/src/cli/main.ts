import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';
import { allCases } from '../cases/all.ts';
import { formatJUnit } from './junit.ts';
import { loadAdapter } from './load.ts';
import { count, runAdapters, type RunOptions } from './results.ts';
import { formatReport } from './table.ts';

const HELP = `Usage: semantic-mocking-conformance [options] <adapter module>...

Runs the conformance suite on each adapter. A module is a file or an installed package that
exports \`adapter\`. If it exports \`nativeDriver\` too, the native cases run as well.

Options:
  --junit <file>   also write the results as JUnit XML
  --only <rules>   run these rules or groups only, such as B1,M
  --timeout <ms>   fail a case that takes longer (default: 30000)
  -h, --help       show this text

Exit code: 0 if all cases that ran passed, 1 if one failed or none ran, 2 for bad input.`;

/** Gives the exit code. Throws for bad input. */
export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      junit: { type: 'string' },
      only: { type: 'string' },
      timeout: { type: 'string', default: '30000' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) {
    console.log(HELP);
    return 0;
  }
  if (positionals.length === 0) throw new Error('Name at least one adapter module.');
  const options = runOptions(values.only, values.timeout);

  const results = await runAdapters(await Promise.all(positionals.map(loadAdapter)), options);
  console.log(formatReport(results));
  if (values.junit !== undefined) {
    mkdirSync(dirname(values.junit), { recursive: true });
    writeFileSync(values.junit, formatJUnit(results));
  }

  const idle = results.filter(({ cases }) => count(cases, 'not run') === cases.length);
  for (const { name } of idle) console.error(`No case ran for ${name}.`);
  return idle.length > 0 || results.some(({ cases }) => count(cases, 'failed') > 0) ? 1 : 0;
}

function runOptions(rules: string | undefined, milliseconds: string): RunOptions {
  const timeout = Number(milliseconds);
  if (!(timeout >= 1 && timeout < 2 ** 31))
    throw new Error(`--timeout needs a number of milliseconds, but got "${milliseconds}".`);
  const only = rules?.split(',').map(name => name.trim().toUpperCase()) ?? [];
  const unknown = only.find(name => !allCases.some(({ rule }) => rule === name || rule.charAt(0) === name));
  if (unknown !== undefined)
    throw new Error(`There is no rule or group "${unknown}". Write them like this: --only B1,M`);
  return { only, timeout };
}
