import { parseArgs } from 'node:util';
import { allCases } from '../cases/all.ts';
import type { RunOptions } from './results.ts';

export const HELP = `Usage: semantic-mocking-conformance [options] <adapter module>...

Runs the conformance suite on each adapter. A module is a file or an installed package that
exports \`adapter\`. The native cases run for adapters over sinon, Jest, Vitest, ts-mockito and
node:test, and for a module that exports \`nativeDriver\` too.

Options:
  --junit <file>   also write the results as JUnit XML
  --only <rules>   run these rules or groups only, such as B1,M; may be repeated
  --fail-on-skip   fail each chosen case that cannot run
  --timeout <ms>   fail a case that takes longer (default: 30000)
  -h, --help       show this text

Exit code: 0 if all cases that ran passed, 1 if one failed or none ran, 2 for bad input.`;

const OPTIONS = {
  junit: { type: 'string', multiple: true },
  only: { type: 'string', multiple: true },
  'fail-on-skip': { type: 'boolean' },
  timeout: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

export interface Command extends RunOptions {
  readonly modules: readonly string[];
  readonly reportFiles: readonly string[];
}

/** Never throws, because bad input must not leave an earlier report standing either. */
export function reportFilesIn(args: string[]): string[] {
  const { junit = [], help } = parseArgs({ args, options: OPTIONS, strict: false }).values;
  return help ? [] : junit.filter(file => typeof file === 'string').filter(file => !file.startsWith('-'));
}

/** Throws for bad input. */
export function parseCommand(args: string[]): Command | 'help' {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) return 'help';
  if (positionals.length === 0) throw new Error('Name at least one adapter module.');
  return {
    modules: positionals,
    reportFiles: values.junit ?? [],
    timeout: timeoutFrom(values.timeout ?? '30000'),
    only: (values.only ?? []).flatMap(rules => rules.split(',')).map(ruleFrom),
    failsOnSkip: values['fail-on-skip'] ?? false,
  };
}

function timeoutFrom(milliseconds: string): number {
  const timeout = Number(milliseconds);
  if (timeout >= 1 && timeout < 2 ** 31) return timeout;
  throw new Error(`--timeout needs a number of milliseconds, but got "${milliseconds}".`);
}

function ruleFrom(text: string): string {
  const name = text.trim().toUpperCase();
  if (allCases.some(({ rule }) => rule === name || rule.charAt(0) === name)) return name;
  throw new Error(`There is no rule or group "${name}". Write them like this: --only B1,M`);
}
