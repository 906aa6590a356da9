import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { findNamedFiles } from '../../src/files/find-files.ts';
import { scratch } from '../scratch.ts';

function project() {
  const names = [
    'test/a.test.ts',
    'test/[id].test.tsx',
    'test/old/b.test.cjs',
    'test/types.d.ts',
    'test/data.json',
    'test/node_modules/x/index.js',
    'test/.cache/c.js',
    'docs/page.md',
    'src/a.mts',
  ];
  const folder = scratch(Object.fromEntries(names.map(name => [name, ''])));
  return { ...folder, find: (...paths: string[]) => folder.relative(findNamedFiles(paths, folder.root)) };
}

test.each([
  [['test'], ['test/[id].test.tsx', 'test/a.test.ts', 'test/old/b.test.cjs']],
  [['./test/old/', 'test/old/b.test.cjs'], ['test/old/b.test.cjs']],
  [['test/[id].test.tsx'], ['test/[id].test.tsx']],
  [['**/*.{mts,cjs}'], ['src/a.mts', 'test/old/b.test.cjs']],
  [['./*/old'], ['test/old/b.test.cjs']],
  [['src/../test/*.ts'], ['test/a.test.ts']],
  [['!test/old', 'test', '!**/*.tsx', '!gone'], ['test/a.test.ts']],
  [['test/.cache'], ['test/.cache/c.js']],
])('%j names %j', (paths, files) => {
  expect(project().find(...paths)).toEqual(files);
});

test('a glob may be absolute, and a linked folder gives each file once', () => {
  const { find, at, link } = project();
  link('linked', at('src'));
  expect(find(at('src/*.mts'), 'linked', 'linked/*')).toEqual(['src/a.mts']);
});

test.each([
  [['test', 'tset'], '"tset" matches no TypeScript or JavaScript file'],
  [['test/*.spec.ts'], '"test/*.spec.ts" matches no'],
  [['gone/*.ts'], '"gone/*.ts" matches no'],
  [['docs'], 'The folder "docs" has no TypeScript or JavaScript file'],
  [['test/data.json'], '"test/data.json" is not a TypeScript or JavaScript source file'],
  [['src', '!src'], 'No file is left'],
])('%j is refused', (paths, message) => {
  expect(() => project().find(...paths)).toThrow(message);
});

test('what git ignores counts only if it is named itself', () => {
  const { root, relative } = scratch({
    '.gitignore': 'out\n*.gen.ts\n',
    'a.ts': '',
    '[a].gen.ts': '',
    'out/a.js': '',
  });
  execFileSync('git', ['init', '--quiet'], { cwd: root });
  expect(relative(findNamedFiles(['.', '**/*.{js,ts}'], root))).toEqual(['a.ts']);
  expect(relative(findNamedFiles(['out', '[a].gen.ts'], root))).toEqual(['[a].gen.ts', 'out/a.js']);
});
