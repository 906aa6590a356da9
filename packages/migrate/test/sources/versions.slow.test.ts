import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { ts } from 'ts-morph';
import { expect, vi } from 'vitest';
import { testScenarios } from './support/scenarios.ts';

// A suite that starts with `// vitest 1` counts as having that version installed.
vi.mock(import('../../src/sources/installed.ts'), async original => ({
  ...(await original()),
  majorOf: (name: string, at: ts.Node) =>
    Number(new RegExp(`// ${name} (\\d+)`).exec(at.getSourceFile().text)?.[1] ?? Infinity),
}));

/** The `expect` of an older Vitest, on the chai that it came with. */
async function vitest(major: number): Promise<Record<string, unknown>> {
  const path = createRequire(import.meta.url).resolve(`vitest-expect-${major}`);
  const { JestChaiExpect } = (await import(pathToFileURL(path).href)) as { JestChaiExpect: Chai.ChaiPlugin };
  const chai = (await import(pathToFileURL(createRequire(path).resolve('chai')).href)) as Chai.ChaiStatic;
  chai.use(JestChaiExpect);
  return { vitest: { vi, expect: chai.expect } };
}

testScenarios(
  { vitest: 'vi expect' },
  {
    'Vitest 1 compares errors by their message, at any depth': {
      modules: await vitest(1),
      code: `// vitest 1
const gone = new Error('Gone.');
const logging = (value: unknown) => { const log = vi.fn<(value: unknown) => void>(); log(value); return log; };
it('passes for another class', () => expect(logging(new TypeError('Gone.'))).toHaveBeenCalledWith(new Error('Gone.')));
it('fails for another message', () => expect(logging(new Error('Late.'))).toHaveBeenCalledWith(gone));
it('fails to deny it', () => expect(logging(new TypeError('Gone.'))).not.toHaveBeenCalledWith(gone));
it('fails to deny it in a field', () => expect(logging({ gone: new TypeError('Gone.') })).not.toHaveBeenCalledWith({ gone }));
it('fails to deny it in a variable', () => { const report = { error: gone }; expect(logging({ error: new TypeError('Gone.') })).not.toHaveBeenCalledWith(report); });
it('passes for what only has the type', () => { const fake = { message: 'a' } as Error; expect(logging(fake)).toHaveBeenCalledWith(fake); });`,
    },
    'Vitest 3 minds the class of an error': {
      modules: await vitest(3),
      code: `// vitest 3
class Failure extends Error {}
it('passes', () => { const log = vi.fn(); log(new Failure('a')); expect(log).toHaveBeenCalledWith(new Failure('a')); });
it('fails', () => { const log = vi.fn(); log(new Failure('a')); expect(log).toHaveBeenCalledWith(new Error('a')); });`,
    },
    'before Vitest 4, restoring all spies resets a mock function': {
      modules: { vitest: { vi: { fn: vi.fn, restoreAllMocks: vi.resetAllMocks }, expect } },
      code: `// vitest 3
it('fails', () => { const ping = vi.fn(); ping(); vi.restoreAllMocks(); expect(ping).toHaveBeenCalled(); });
it('passes', () => { const isOn = vi.fn(() => true); isOn.mockReturnValue(false); vi.restoreAllMocks(); expect(isOn()).toBe(true); });`,
    },
    'under mockReset, a shared mock keeps the function that it was made with, and loses any other': {
      code: `const isBanned = vi.fn(() => true);
const isLate = vi.fn<() => boolean>().mockImplementation(() => true);
it('passes', () => { expect([isBanned(), isLate()]).toEqual([true, undefined]); isBanned.mockReturnValue(false); expect(isBanned()).toBe(false); });
it('fails', () => expect(isBanned()).toBeFalsy());
it('passes without the earlier calls', () => expect(isBanned).not.toHaveBeenCalled());`,
    },
  },
  { resetsMocks: true },
);
