import { expect, it } from 'vitest';
import { ADAPTERS } from '../../src/checkout.ts';
import { FORMATS } from '../../src/runners-project.ts';
import {
  adapterPackage,
  conformance,
  engineLoads,
  guardedConformance,
  NODE_RUNNERS,
} from '../../src/suites.ts';
import { expectAllPassed, type Installed } from './installed.ts';

export function testConformance({ project, run }: Installed) {
  for (const runner of NODE_RUNNERS) {
    for (const format of FORMATS) {
      const adapters = ADAPTERS.filter(adapter => engineLoads(adapter, runner, format));
      it.for(adapters)(`passes under ${runner}, ${format}, on %s`, async adapter => {
        const report = await run(conformance(adapter, runner, format));
        expectAllPassed(report);
        expect(report.tests.filter(({ name }) => name.startsWith('A3: '))).not.toEqual([]);
      });
    }
  }

  it.for(NODE_RUNNERS)('passes with guardTests in the set-up file of %s', async runner => {
    expectAllPassed(await run(guardedConformance(runner)));
  });

  it('has a command that finds installed adapters', async () => {
    const args = ['--only', 'B', ...ADAPTERS.map(adapterPackage)];
    const { exitCode, output } = await project().run('semantic-mocking-conformance', args);
    expect(exitCode, output).toBe(0);
    expect(output).toMatch(/sinon +jest +ts-mockito +vitest +node/);
  });
}
