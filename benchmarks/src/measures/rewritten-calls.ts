import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median, type Row } from '../harness.ts';

const urlFromRoot = (path: string): string => new URL(`../../../${path}`, import.meta.url).href;

const CALLS = {
  'A function of the same file': 'sum = local(sum, index)',
  'An imported function': 'sum = add(sum, index)',
  'A member of a namespace': 'sum = maths.add(sum, index)',
  'A function that is passed on': 'sum = apply(add, sum, index)',
};
const ROUNDS = 2_000_000;
const RUNS = 3;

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

/** What the option `functions` adds to the CPU time of one call in a hot loop. */
export function rewrittenCalls(): Row[] {
  const folder = mkdtempSync(join(tmpdir(), 'semantic-mocking-calls-'));
  const register = ['--import', urlFromRoot('packages/intercept/dist/register.mjs')];
  const adapter = urlFromRoot('packages/adapter-node/dist/index.mjs');
  const sides = [['loop.mjs'], [...register, 'loop.mjs'], [...register, 'loop.mjs', adapter]];
  try {
    const options = { functions: true, include: '*.mjs' };
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ semanticMockingIntercept: options }));
    writeFileSync(join(folder, 'maths.mjs'), 'export const add = (a, b) => (a + b) | 0, other = () => {};');
    return Object.entries(CALLS).flatMap(([title, statement]): Row[] => {
      writeFileSync(join(folder, 'loop.mjs'), program(statement));
      const runs = Array.from({ length: RUNS }, () =>
        sides.map(args => Number(execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' }))),
      );
      const timeOf = (side: number): number => median(runs.map(run => run[side]!));
      const against = { baseline: timeOf(0), unit: 'ns' };
      return [
        { measure: `${title}, rewritten, against as written`, value: timeOf(1), ...against },
        { measure: `${title}, beside a spy, against as written`, value: timeOf(2), ...against },
      ];
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
