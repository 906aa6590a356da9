import { it } from 'vitest';
import { ADAPTERS } from '../../src/checkout.ts';
import { FORMATS, testFiles } from '../../src/runners-project.ts';
import { adapterPackage, engineLoads, NODE_RUNNERS } from '../../src/suites.ts';
import { expectAllPassed, type Installed } from './installed.ts';

const files = FORMATS.flatMap(format => testFiles(format, 'any-runner/set-up'));

export function testChoice({ run }: Installed) {
  for (const runner of NODE_RUNNERS) {
    // Jest resolves a package in a set-up line to its CommonJS build.
    const adapters = ADAPTERS.filter(adapter => engineLoads(adapter, runner, 'cjs'));
    it.for(adapters)(`the set-up line of ${runner} selects %s for both formats`, async adapter => {
      expectAllPassed(await run({ runner, files, setUp: [adapterPackage(adapter)] }), files.length);
    });
  }

  it("Jest's setupFilesAfterEnv serves as well", async () => {
    const config = { setupFilesAfterEnv: [adapterPackage('sinon')] };
    expectAllPassed(await run({ runner: 'Jest', files, config }), files.length);
  });

  it.for(['no-adapter', 'two-adapters', 'both-formats'])('%s', async name => {
    expectAllPassed(await run({ runner: 'node:test', files: [`copies/${name}.test.js`] }));
  });
}
