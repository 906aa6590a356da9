// Usage: main.ts [environment...]. Runs the packed packages in each environment, by default in all of them.
import { setup as packTarballs } from '../global-setup.ts';
import { COMPILERS } from './compilers.ts';
import { runEnvironment, type EnvironmentResult } from './run.ts';
import { RUNTIMES } from './runtimes.ts';
import { formatMatrix } from './table.ts';

const all = [...RUNTIMES, ...COMPILERS];
const names = all.map(({ name }) => name);
const asked = process.argv.slice(2);
const unknown = asked.find(name => !names.includes(name));
if (unknown !== undefined) {
  console.error(`There is no environment "${unknown}". Choose from: ${names.join(', ')}`);
  process.exit(2);
}

const results: EnvironmentResult[] = [];
const removeTarballs = await packTarballs();
try {
  for (const environment of all.filter(({ name }) => asked.length === 0 || asked.includes(name))) {
    console.error(`Running ${environment.name}…`);
    results.push(await runEnvironment(environment));
  }
} finally {
  await removeTarballs?.();
}

console.log(`\nOn Node ${process.versions.node}, unless the environment installs another runtime:\n`);
console.log(formatMatrix(results));
const cells = results.flatMap(({ rows }) => rows).flatMap(row => Object.values(row.cells));
if (cells.some(({ status }) => status === 'FAIL')) process.exitCode = 1;
