import { expect, test } from 'vitest';
import { loadWithoutNodeModules } from '../../support/load.ts';

test('isolated follows one test at a time across awaits, with scopes nested in it', async () => {
  const { isolated, restoreAll, spyOn } = await loadWithoutNodeModules();
  const real = { now: () => 1 };
  const fake = (time: number) =>
    spyOn(real)
      .when(r => r.now())
      .returns(time);
  await isolated(async () => {
    isolated(() => fake(2))();
    isolated(restoreAll)();
    expect(real.now()).toBe(1);
    await Promise.resolve();
    fake(3);
  })();
  expect(isolated(() => real.now())()).toBe(1);
});

test('a second test beside the first is refused, until restoreAll gives up on the first', async () => {
  const { isolated, restoreAll } = await loadWithoutNodeModules();
  void isolated(() => new Promise(() => {}))();
  expect(isolated(() => 1)).toThrowErrorMatchingInlineSnapshot(`
    [MockUsageError: Two isolated tests are running at once, and this runtime has no async context to tell them apart.

    Run these tests one after the other. If the earlier test timed out, call restoreAll() after each test.]
  `);
  restoreAll();
  expect(isolated(() => 1)()).toBe(1);
});
