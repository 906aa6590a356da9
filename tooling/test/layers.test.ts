import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '../..');
const source = join(root, 'packages/abstractions/src');
const table = /## Inside the core[^]*?## /.exec(readFileSync(join(root, 'docs/architecture.md'), 'utf8'))![0];
const layers = [...table.matchAll(/^\| (`.*?) \|/gm)].flatMap(([, cell]) => cell!.match(/[\w/-]+/g)!);
const files = readdirSync(source, { recursive: true, encoding: 'utf8' }).filter(file => file.endsWith('.ts'));

test('the architecture page lists every folder of the core', () => {
  expect([...layers, '.'].toSorted()).toEqual([...new Set(files.map(file => dirname(file)))].toSorted());
});

test.each(layers)('%s imports only from the folders above it, and from no package', layer => {
  const allowed = layers.slice(0, layers.indexOf(layer) + 1);
  const imported = readdirSync(join(source, layer)).flatMap(file =>
    [
      ...readFileSync(join(source, layer, file), 'utf8').matchAll(
        /^(?:import (?!type .*'(?:node:|acorn))[^;]*?|}) from '(.*)';$/gm,
      ),
    ].map(([, from]) =>
      from!.startsWith('.') ? relative(source, join(source, layer, dirname(from!))) : from!,
    ),
  );
  expect(imported.filter(folder => !allowed.includes(folder))).toEqual([]);
});

test.each(['dist', 'packages/abstractions/dist'])(
  'the core in %s imports nothing that a browser lacks',
  folder => {
    const imported = new Set(['./index.mjs']);
    for (const file of imported) {
      expect(file).toMatch(/^\.\//);
      const code = readFileSync(join(root, folder, file), 'utf8');
      for (const [, from] of code.matchAll(/^import [^"]*"(.*)";$/gm)) imported.add(from!);
    }
  },
);
