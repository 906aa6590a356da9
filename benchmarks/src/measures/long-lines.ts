import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median, type Row } from '../harness.ts';

const urlFromRoot = (path: string): string => new URL(`../../../${path}`, import.meta.url).href;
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

const MEGABYTES = [1, 4];
const PAIRS = 3;

function lineOf({ statement }: Kind, megabytes: number): string {
  let line = '';
  for (let index = 0; line.length < megabytes * 1e6; index++) line += statement(index);
  return line;
}

/** What the transform adds to loading a file of one line. If it is linear, the cost of a megabyte does not grow. */
export function longLines(): Row[] {
  const folder = mkdtempSync(join(tmpdir(), 'semantic-mocking-benchmark-'));
  function milliseconds(args: readonly string[]): number {
    const start = performance.now();
    execFileSync(process.execPath, args, { cwd: folder, env: { ...process.env, TSX_DISABLE_CACHE: '1' } });
    return performance.now() - start;
  }

  try {
    return KINDS.flatMap(kind =>
      MEGABYTES.map((megabytes): Row => {
        writeFileSync(join(folder, kind.file), lineOf(kind, megabytes));
        const times = Array.from({ length: PAIRS }, () => ({
          off: milliseconds([...kind.flags, kind.file]),
          on: milliseconds([...kind.flags, '--import', REGISTER, kind.file]),
        }));
        const [on, off] = [median(times.map(pair => pair.on)), median(times.map(pair => pair.off))];
        return {
          measure: `Loading a line of ${megabytes} MB with the transform, against without: ${kind.title}`,
          value: on,
          baseline: off,
          unit: 'ms',
          note: `adds ${((on - off) / megabytes).toFixed(0)} ms for each MB`,
        };
      }),
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
