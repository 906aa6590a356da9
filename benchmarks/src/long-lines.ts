import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from './harness.ts';

const urlFromRoot = (path: string): string => new URL(`../../${path}`, import.meta.url).href;
const REGISTER = urlFromRoot('packages/intercept/dist/register.mjs');

interface Kind {
  readonly title: string;
  readonly file: string;
  readonly flags: readonly string[];
  readonly statement: (index: number) => string;
}

const KINDS: readonly Kind[] = [
  {
    title: 'TypeScript through tsx',
    file: 'long.mts',
    flags: ['--import', urlFromRoot('node_modules/tsx/dist/loader.mjs')],
    statement: index =>
      `export const make${index} = (): unknown => new Map([[${index}, new Date(${index})]]);`,
  },
  {
    title: 'CommonJS with no map',
    file: 'long.cjs',
    flags: [],
    statement: index => `exports.make${index} = await => new Map([[await, new Date(${index})]]);`,
  },
];

const MEGABYTES = [0.25, 1, 4];

function lineOf({ statement }: Kind, megabytes: number): string {
  let line = '';
  for (let index = 0; line.length < megabytes * 1e6; index++) line += statement(index);
  return line;
}

/** Prints what the transform adds to loading a file of one line. If it is linear, the cost of a megabyte does not grow. */
export function reportLongLines(pairs: number): void {
  const folder = mkdtempSync(join(tmpdir(), 'semantic-mocking-benchmark-'));
  function milliseconds(args: readonly string[]): number {
    const start = performance.now();
    execFileSync(process.execPath, args, { cwd: folder, env: { ...process.env, TSX_DISABLE_CACHE: '1' } });
    return performance.now() - start;
  }

  console.log(`\nLoading a file of one line under register, medians of ${pairs} interleaved pairs`);
  console.log(
    '| File | Size | With / without | Ratio | Added for each MB |\n| --- | --- | --- | --- | --- |',
  );
  try {
    for (const kind of KINDS) {
      for (const megabytes of MEGABYTES) {
        writeFileSync(join(folder, kind.file), lineOf(kind, megabytes));
        const times = Array.from({ length: pairs }, () => ({
          off: milliseconds([...kind.flags, kind.file]),
          on: milliseconds([...kind.flags, '--import', REGISTER, kind.file]),
        }));
        const [on, off] = [median(times.map(pair => pair.on)), median(times.map(pair => pair.off))];
        const cells = [
          kind.title,
          `${megabytes} MB`,
          `${on.toFixed(0)} ms / ${off.toFixed(0)} ms`,
          (on / off).toFixed(2),
          `${((on - off) / megabytes).toFixed(0)} ms`,
        ];
        console.log(`| ${cells.join(' | ')} |`);
      }
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
