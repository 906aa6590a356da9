import { cp, mkdtemp, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ENGINES, runExample } from '../src/example-run.ts';

const root = join(import.meta.dirname, '../..');

async function brokenCopy(edits: [file: string, from: string, to: string][]) {
  const scratch = await mkdtemp(join(tmpdir(), 'semantic-mocking-broken-'));
  onTestFinished(() => rm(scratch, { recursive: true, force: true }));
  const copy = join(scratch, 'examples');
  await cp(join(root, 'examples'), copy, { recursive: true, filter: path => !path.endsWith('node_modules') });
  await symlink(join(root, 'node_modules'), join(scratch, 'node_modules'));
  await symlink(join(root, 'examples/node_modules'), join(copy, 'node_modules'));
  for (const [file, from, to] of edits) {
    const path = join(copy, 'src/app', file);
    const source = await readFile(path, 'utf8');
    expect(source).toContain(from);
    await writeFile(path, source.replace(from, to));
  }
  return copy;
}

test.each(ENGINES)('the example passes on %s', { timeout: 180_000 }, async engine => {
  const { passed, failures } = await runExample(join(root, 'examples'), engine);
  expect({ passed, failures }).toEqual({ passed: 15, failures: {} });
});

test(
  'a broken application fails the same tests with the same messages on every engine',
  { timeout: 600_000 },
  async () => {
    const copy = await brokenCopy([
      ['user-list.ts', '?`))) return;', '?`))) void 0;'],
      ['recipe-list.ts', 'create({ title })', 'create({ title: title.toLowerCase() })'],
      ['recipe-list.ts', '} catch {', '} catch {\n this.#navigation.back();'],
    ]);
    for (const engine of ENGINES) {
      expect((await runExample(copy, engine)).failures, engine).toEqual({
        'keeps a user when the dialog declines': `VerificationError: StorageMock.assert.nobodyWasDeleted() failed

Expected StorageMock.delete(any arguments) never, but it happened once.

Calls to delete:
  1. delete({ id: 7, name: 'Ada' })`,
        'lists a recipe that was created': `VerificationError: RecipeStoreMock.assert.recipeWasCreated('Bread') failed

Expected RecipeStoreMock.create({ title: 'Bread' }) once, but it happened 0 times.

Calls to create:
  1. create({ title: 'bread' })
       argument 1, at title: expected 'Bread', got 'bread'`,
        'shows an error and then goes back when loading fails': `VerificationError: NavigationMock.assert.wentBack() failed

Expected NavigationMock.back() once, but it happened 2 times.

Calls to back:
  1. back()
  2. back()`,
      });
    }
  },
);
