// Usage: tsx benchmarks/src/intercept.ts [pairs]. Times the example's tests with and without the transform.
// The packages must be built.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const fromRoot = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const pairs = Number(process.argv[2] ?? 15);
if (!Number.isInteger(pairs) || pairs < 1) {
  throw new Error(`The number of pairs must be a whole number above 0, but is ${process.argv[2]}.`);
}

interface Report {
  readonly testResults: readonly { readonly name: string }[];
}

const vitestRun = [fromRoot('node_modules/vitest/vitest.mjs'), 'run', '--config'];

/** A test that needs the transform cannot be timed without it, so both sides leave its file out. */
function filesThatNeedTransform(plain: string): string[] {
  const { stdout } = spawnSync(process.execPath, [...vitestRun, plain, '--reporter=json'], {
    encoding: 'utf8',
  });
  return (JSON.parse(stdout) as Report).testResults
    .filter(result => JSON.stringify(result).includes('needs the source transform'))
    .map(({ name }) => relative(fromRoot('examples'), name));
}

function milliseconds(config: string, excluded: readonly string[]): number {
  const args = [...vitestRun, config, ...excluded.map(file => `--exclude=${file}`)];
  const start = performance.now();
  execFileSync(process.execPath, args, { encoding: 'utf8' });
  return performance.now() - start;
}

function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * share)]!;
}

const transforming = fromRoot('examples/vitest.config.mjs');
const { default: settings } = (await import(pathToFileURL(transforming).href)) as { default: object };
const folder = mkdtempSync(fromRoot('examples/node_modules/.benchmark-'));
try {
  // Written out rather than imported, so that this side does not pay for loading the plugin.
  const plain = join(folder, 'vitest.config.mjs');
  writeFileSync(plain, `export default ${JSON.stringify({ ...settings, plugins: [] })};`);
  const excluded = filesThatNeedTransform(plain);

  // The first pair only warms the caches. The sides take turns to go first.
  const times = Array.from({ length: pairs + 1 }, (_, pair) =>
    pair % 2 === 0
      ? { off: milliseconds(plain, excluded), on: milliseconds(transforming, excluded) }
      : { on: milliseconds(transforming, excluded), off: milliseconds(plain, excluded) },
  ).slice(1);

  const median = (side: 'on' | 'off'): string =>
    quantile(
      times.map(pair => pair[side]),
      0.5,
    ).toFixed(0);
  const ratio = (share: number): string =>
    quantile(
      times.map(({ on, off }) => on / off),
      share,
    ).toFixed(3);
  console.log(
    `The example's test run, medians of ${pairs} interleaved pairs, leaving out: ${excluded.join(', ')}`,
  );
  console.log(`without the transform  ${median('off')} ms`);
  console.log(`with the transform     ${median('on')} ms`);
  console.log(
    `ratio                  ${ratio(0.5)} (quartiles ${ratio(0.25)} to ${ratio(0.75)}; at most 1.10 is the aim)`,
  );
} finally {
  rmSync(folder, { recursive: true, force: true });
}
