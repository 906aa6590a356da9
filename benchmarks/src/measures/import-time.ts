import { execFileSync } from 'node:child_process';
import { median, type Row } from '../harness.ts';

const SAMPLES = 21;

/** A module loads only once in a process, so each sample has its own. */
function millisecondsToLoad(load: string): number {
  const script = `const start = performance.now(); Promise.resolve(${load}).then(() => console.log(performance.now() - start));`;
  return Number(
    execFileSync(process.execPath, ['--eval', script], { cwd: import.meta.dirname, encoding: 'utf8' }),
  );
}

export function importTime(): Row[] {
  return ['import', 'require'].map(loader => {
    const pairs = Array.from({ length: SAMPLES }, () => ({
      value: millisecondsToLoad(`${loader}('@semantic-mocking/abstractions')`),
      baseline: millisecondsToLoad(`${loader}('sinon')`),
    }));
    return {
      measure: `Loading abstractions by ${loader}, against sinon`,
      value: median(pairs.map(({ value }) => value)),
      baseline: median(pairs.map(({ baseline }) => baseline)),
      unit: 'ms',
      target: 1,
    };
  });
}
