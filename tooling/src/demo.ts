import { fileURLToPath } from 'node:url';
import { ENGINES, runExample } from './example-run.ts';

const example = fileURLToPath(new URL('../../examples', import.meta.url));
const row = (...cells: (string | number)[]): string =>
  cells
    .map(cell => String(cell).padEnd(12))
    .join('')
    .trimEnd();

/** The engines on which each distinct failure happened. */
const failedOn = new Map<string, string[]>();

console.log('\nThe same tests of the example, and one native test, on each engine:\n');
console.log(row('Engine', 'Passed', 'Failed', 'Seconds'));
for (const engine of ENGINES) {
  const { passed, failures, seconds } = await runExample(example, engine);
  console.log(row(engine, passed, Object.keys(failures).length, seconds.toFixed(1)));
  for (const [test, message] of Object.entries(failures)) {
    const failure = `${test}\n${message.replace(/^(?=.)/gm, '    ')}`;
    failedOn.set(failure, [...(failedOn.get(failure) ?? []), engine]);
  }
}

for (const [failure, engines] of failedOn) console.log(`\nFailed on ${engines.join(', ')}: ${failure}`);
process.exitCode = failedOn.size > 0 ? 1 : 0;
