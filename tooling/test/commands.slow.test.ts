import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../src/packages.ts';

const read = (path: string) => readFileSync(join(root, path), 'utf8');
const printed = (command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd: root, encoding: 'utf8' });
const scripts: Record<string, string> = JSON.parse(read('package.json')).scripts;

/** Other tests run these, as a user would. */
const INPUT_OF_TESTS = /^(examples|consumer-tests\/projects)\//;

/** The scripts that some shell code calls, directly or not. */
function calledBy(code: string): string[] {
  const names = [...code.matchAll(/\bnpm (?:run )?([\w:]+)/g)].map(([, name]) => name!);
  return names.flatMap(name => [name, ...calledBy(scripts[name]!)]);
}

function filesRunBy(script: string): string[] {
  const [tool, , ...options] = scripts[script]!.split(' ');
  if (tool !== 'vitest') return [];
  const listed = printed(join(root, 'node_modules/.bin/vitest'), 'list', ...options, '--filesOnly', '--json');
  return JSON.parse(listed).map(({ file }: { file: string }) => file);
}

test('CI runs each test file once, besides the pass through the transform', () => {
  const files = printed('git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
    .split('\0')
    .filter(path => /\.(test|spec)\.\w+$/.test(path) && !INPUT_OF_TESTS.test(path))
    .map(path => join(root, path))
    .filter(path => existsSync(path));
  const run = calledBy(read('.ci/run'))
    .filter(script => script !== 'test:transformed')
    .flatMap(filesRunBy);

  expect(files).toContain(import.meta.filename);
  expect(run.toSorted()).toEqual(files.toSorted());
});
