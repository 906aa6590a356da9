import { join } from 'node:path';
import { demoMigration } from './demo-migration.ts';
import { ENGINES, runExample, withBrokenCopy } from './example-run.ts';
import { root } from './packages.ts';

const row = (...cells: (string | number)[]): string =>
  cells
    .map(cell => String(cell).padEnd(12))
    .join('')
    .trimEnd();
const indented = (text: string): string => text.replace(/^(?=.)/gm, '    ');

/** The engines on which each distinct failure happened. */
const failedOn = new Map<string, string[]>();

console.log('\n1. The same tests of the example, and one native test, on each engine:\n');
console.log(indented(row('Engine', 'Passed', 'Failed', 'Seconds')));
for (const engine of ENGINES) {
  const { passed, failures, seconds } = await runExample(join(root, 'examples'), engine);
  console.log(indented(row(engine, passed, Object.keys(failures).length, seconds.toFixed(1))));
  for (const [test, message] of Object.entries(failures)) {
    const failure = `${test}\n${indented(message)}`;
    failedOn.set(failure, [...(failedOn.get(failure) ?? []), engine]);
  }
}
for (const [failure, engines] of failedOn) console.log(`\nFailed on ${engines.join(', ')}: ${failure}`);

console.log(
  '\n2. A copy of the example with a bug, which deletes a user although the dialog was declined:\n',
);
const { failures } = await withBrokenCopy([['user-list.ts', '?`))) return;', '?`))) void 0;']], copy =>
  runExample(copy, ENGINES[0]!),
);
const messages = Object.values(failures);
console.log(indented(messages.join('\n\n') || 'No test caught it.'));

console.log('\n3. What semantic-mocking-migrate makes of a test that uses ts-mockito:\n');
console.log(indented(await demoMigration()));

process.exitCode = failedOn.size > 0 || messages.length === 0 ? 1 : 0;
