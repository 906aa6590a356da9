import { runConformance } from '@semantic-mocking/conformance';
import { expect, test } from 'vitest';
import { engineWith, faults } from './broken-adapters.ts';
import type { Engine } from './engines.ts';

/** The names of the rule's cases that fail on this engine. */
async function failuresOf(engine: Engine, rule: string) {
  const cases = new Map<string, () => Promise<void>>();
  runConformance({ ...engine, test: (name, run) => name.startsWith(`${rule}:`) && cases.set(name, run) });
  expect(cases.size).toBeGreaterThan(0);
  const failures: string[] = [];
  for (const [name, run] of cases) await run().catch(() => failures.push(name));
  return failures;
}

for (const fault of faults) {
  const { engine, rule, mistake } = fault;
  test(`${rule} fails an adapter for ${engine} that ${mistake}`, async () => {
    expect(await failuresOf(engineWith({ engine, change: () => ({}) }), rule)).toEqual([]);
    expect(await failuresOf(engineWith(fault), rule)).not.toEqual([]);
  });
}
