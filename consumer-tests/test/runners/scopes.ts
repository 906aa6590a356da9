import { expect, it } from 'vitest';
import { testFiles } from '../../src/runners-project.ts';
import { requireOutcomesAsNamed, testsThat } from '../../src/runners.ts';
import { NODE_RUNNERS, scopes } from '../../src/suites.ts';
import type { Installed } from './installed.ts';

export function testScopes({ run }: Installed) {
  it.for(NODE_RUNNERS)('wrapped tests pass and fail as their names say under %s', async runner => {
    const report = requireOutcomesAsNamed(await run(scopes(runner)));
    expect(testsThat('passed', report)).not.toEqual([]);
  });

  it("they do in Jasmine's parallel mode too, which takes no reporter from a spec", async () => {
    const files = testFiles('esm', 'scopes/any-runner', 'scopes/done');
    const parallel = { files, flags: ['--parallel=2'], config: { env: {} } };
    const report = requireOutcomesAsNamed(await run({ ...scopes('Jasmine'), ...parallel }));
    expect(testsThat('passed', report)).not.toEqual([]);
  });
}
