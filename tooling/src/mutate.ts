import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const SOURCES = 'packages/abstractions/src';
const root = join(import.meta.dirname, '../..');

const paths = readdirSync(join(root, SOURCES), { recursive: true, encoding: 'utf8' }).map(path =>
  path.replaceAll('\\', '/'),
);
const files = paths.filter(path => path.endsWith('.ts'));
const folders = paths.filter(path => path.includes('/') && !files.includes(path)).sort();

const [given, ...strykerOptions] = process.argv.slice(2);
const target = given?.replace(/\/$/, '') ?? '';

if (folders.includes(target)) mutate(`${target}/**/*.ts`);
else if (files.includes(target)) mutate(target);
else refuse(given ? `"${given}" is no folder or file to mutate.` : 'Name the folder to mutate.');

function mutate(pattern: string): void {
  const stryker = join(root, 'node_modules/@stryker-mutator/core/bin/stryker.js');
  const args = [stryker, 'run', '--mutate', `${SOURCES}/${pattern}`, ...strykerOptions];
  process.exitCode = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' }).status ?? 1;
}

function refuse(problem: string): void {
  console.error(`${problem}\n\nWrite npm run mutate -- <folder>, with one of these or a file in it:\n`);
  console.error(folders.map(folder => `  ${folder}`).join('\n'));
  process.exitCode = 2;
}
