import { join } from 'node:path';
import { expect, test } from 'vitest';
import { demoMigration } from '../src/demo-migration.ts';
import { ENGINES, runExample, withBrokenCopy } from '../src/example-run.ts';

const root = join(import.meta.dirname, '../..');

test("the demo's migration converts its test", async () => {
  expect(await demoMigration()).toContain("+shop.when(s => s.price('tea')).returns(3);");
});

test.each(ENGINES)('the example passes on %s', { timeout: 180_000 }, async engine => {
  const { passed, failures } = await runExample(join(root, 'examples'), engine);
  expect({ passed, failures }).toEqual({ passed: 15, failures: {} });
});

test(
  'a broken application fails the same tests with the same messages on every engine',
  { timeout: 600_000 },
  async () => {
    const edits = [
      ['user-list.ts', '?`))) return;', '?`))) void 0;'],
      ['recipe-list.ts', 'create({ title })', 'create({ title: title.toLowerCase() })'],
      ['recipe-list.ts', '} catch {', '} catch {\n this.#navigation.back();'],
    ] as const;
    for (const engine of ENGINES) {
      expect((await withBrokenCopy(edits, copy => runExample(copy, engine))).failures, engine).toEqual({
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
