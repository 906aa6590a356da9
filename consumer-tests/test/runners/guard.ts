import { expect, it } from 'vitest';
import { requireOutcomesAsNamed, testsThat, type Report } from '../../src/runners.ts';
import { guarded, NODE_RUNNERS } from '../../src/suites.ts';
import type { Installed } from './installed.ts';

export function testGuard({ run }: Installed) {
  it.for(NODE_RUNNERS)('guarded tests pass and fail as their names say under %s', async runner => {
    const report = await run(guarded(runner));
    requireOutcomesAsNamed(runner === 'Mocha' ? withoutEarlyPasses(report) : report);
    const { failure } = report.tests.find(({ name }) => name.startsWith('a missed arrangement'))!;
    expect(/^\s+at .*/m.exec(failure)?.[0]).toMatch(/miss .*dice\.js:16/);
    expect(failure).not.toMatch(/^\s+at .*@semantic-mocking/m);
  });

  it.for(['list', 'parallel'])("they do without isolation, and with Vitest's hooks as %s", async hooks => {
    const config = { isolate: false, fileParallelism: false, sequence: { hooks } };
    requireOutcomesAsNamed(await run({ ...guarded('Vitest', ['any-runner', 'teardown']), config }));
  });

  it.for([
    ['Vitest', { expect: { requireAssertions: true } }],
    ['Jasmine', { env: { failSpecWithNoExpectations: true } }],
  ] as const)('a verification is the assertion that %s requires', async ([runner, config]) => {
    const report = requireOutcomesAsNamed(await run({ ...guarded(runner, ['required']), config }));
    expect(testsThat('passed', report)).toHaveLength(1);
  });
}

/** Mocha has reported a test as passed by the time of its `afterEach` hooks. Only these two depend on them. */
function withoutEarlyPasses(report: Report): Report {
  const isEarly = ({ name, status }: Report['tests'][number]) =>
    status === 'passed' && /^(?:count too|asks for every arrangement)/.test(name);
  expect(report.tests.filter(isEarly)).toHaveLength(2);
  expect(report.tests.filter(({ name }) => /^(?:count too|asks for every)/.test(name))).toHaveLength(4);
  return { ...report, tests: report.tests.filter(test => !isEarly(test)) };
}
