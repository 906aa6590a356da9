import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '../..');
const core = join(root, 'packages/abstractions/src');
const table = /## Inside the core[^]*?## /.exec(readFileSync(join(root, 'docs/architecture.md'), 'utf8'))![0];
const layers = [...table.matchAll(/^\| (`.*?) \|/gm)].flatMap(([, cell]) => cell!.match(/\w+/g)!);

test('the architecture page lists every folder of the core', () => {
  expect([...layers, 'index.ts'].toSorted()).toEqual(readdirSync(core).toSorted());
});

test.each(layers)('%s imports only from the folders above it, and from no package', layer => {
  const allowed = ['./', ...layers.slice(0, layers.indexOf(layer)).map(folder => `../${folder}/`)];
  const imports = readdirSync(join(core, layer)).flatMap(file =>
    [
      ...readFileSync(join(core, layer, file), 'utf8').matchAll(
        /^(?:import (?!type .*'node:)[^;]*?|}) from '(.*)';$/gm,
      ),
    ].map(([, from]) => from!),
  );
  expect(imports.filter(from => !allowed.some(prefix => from.startsWith(prefix)))).toEqual([]);
});
