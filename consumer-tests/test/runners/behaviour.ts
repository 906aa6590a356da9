import { expect, it } from 'vitest';
import { FORMATS, testFiles } from '../../src/runners-project.ts';
import { testsThat } from '../../src/runners.ts';
import {
  adapterPackage,
  behaviour,
  jestResets,
  NODE_RUNNERS,
  USUAL_SET_UP,
  vitestResets,
} from '../../src/suites.ts';
import { expectAllPassed, type Installed } from './installed.ts';

export function testBehaviour({ run }: Installed) {
  for (const format of FORMATS) {
    it.for(NODE_RUNNERS)(
      `matchers, timers, hooks and wrapped tests work under %s, ${format}`,
      async runner => {
        expectAllPassed(await run(behaviour(runner, format)));
      },
    );

    it.for([true, false])(
      `Jest's resets reach the adapter, ${format}, injectGlobals: %s`,
      async injectGlobals => {
        expectAllPassed(await run(jestResets(format, { injectGlobals })));
      },
    );
  }

  it("Jest's resets reach an adapter from setupFilesAfterEnv", async () => {
    const resets = jestResets('cjs', { setupFilesAfterEnv: USUAL_SET_UP.Jest });
    expectAllPassed(await run({ ...resets, setUp: [] }));
  });

  it.for(['forks', 'threads', 'vmThreads'])(
    "Vitest's resets reach the adapter in the pool %s",
    async pool => {
      expectAllPassed(await run(vitestResets({ pool })));
    },
  );

  it("the check of those resets fails on a mocker that is not the runner's", async () => {
    const report = await run({ ...vitestResets(), setUp: [adapterPackage('jest')] });
    expect(testsThat('failed', report).map(({ name }) => name)).toContain(
      'clearAllMocks takes the calls and leaves the stub',
    );
  });

  it("eventually works under Jest's fakeTimers.enableGlobally", async () => {
    const files = FORMATS.flatMap(format => testFiles(format, 'jest/global-timers'));
    const config = { fakeTimers: { enableGlobally: true } };
    expectAllPassed(await run({ runner: 'Jest', files, setUp: USUAL_SET_UP.Jest, config }));
  });
}
