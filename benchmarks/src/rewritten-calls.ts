import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from './harness.ts';

const urlFromRoot = (path: string): string => new URL(`../../${path}`, import.meta.url).href;

const CALLS = {
  'A function of the same file': 'sum = local(sum, index)',
  'An imported function': 'sum = add(sum, index)',
  'A member of a namespace': 'sum = maths.add(sum, index)',
  'A function that is passed on': 'sum = apply(add, sum, index)',
};
const ROUNDS = 5_000_000;

function program(statement: string): string {
  return `import { add, other } from './maths.mjs';
    import * as maths from './maths.mjs';
    const local = (a, b) => (a + b) | 0;
    if (process.argv[2]) (await import(process.argv[2])).spyOnFunction(other);
    function loop(apply) {
      let sum = 0;
      for (let index = 0; index < ${ROUNDS}; index++) ${statement};
      return sum;
    }
    const call = (fn, a, b) => fn(a, b);
    loop(call);
    const start = process.cpuUsage();
    loop(call);
    console.log((process.cpuUsage(start).user * 1e3) / ${ROUNDS});`;
}

/** Prints what the option `functions` adds to the CPU time of one call in a hot loop. */
export function reportRewrittenCalls(runs: number): void {
  const folder = mkdtempSync(join(tmpdir(), 'semantic-mocking-calls-'));
  const register = ['--import', urlFromRoot('packages/intercept/dist/register.mjs')];
  const adapter = urlFromRoot('packages/adapter-node/dist/index.mjs');
  const sides = [['loop.mjs'], [...register, 'loop.mjs'], [...register, 'loop.mjs', adapter]];
  try {
    const options = { functions: true, include: '*.mjs' };
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ semanticMockingIntercept: options }));
    writeFileSync(join(folder, 'maths.mjs'), 'export const add = (a, b) => (a + b) | 0, other = () => {};');
    console.log(
      `\nOne call in a hot loop, medians of ${runs}: as written, rewritten, and beside a spy on another function`,
    );
    for (const [title, statement] of Object.entries(CALLS)) {
      writeFileSync(join(folder, 'loop.mjs'), program(statement));
      const rounds = Array.from({ length: runs }, () =>
        sides.map(args => Number(execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' }))),
      );
      const times = sides.map((_, side) => median(rounds.map(round => round[side]!)));
      const shown = times.map(time =>
        `${time.toFixed(1)} ns (${(time / times[0]!).toFixed(1)})`.padStart(18),
      );
      console.log(title.padEnd(32) + shown.join(''));
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
