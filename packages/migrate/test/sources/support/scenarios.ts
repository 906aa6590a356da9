import { useAdapter } from '@semantic-mocking/abstractions';
import { adapter as nodeAdapter } from '@semantic-mocking/adapter-node';
import { adapter as sinonAdapter } from '@semantic-mocking/adapter-sinon';
import type { ts } from 'ts-morph';
import { beforeAll, expect, test } from 'vitest';
import type { Conversion } from '../../../src/conversion/result.ts';
import { compile, convertTexts, errorsIn, ROOT } from './compile.ts';
import { run, type Surroundings } from './run.ts';

/** A small suite. The title of each of its tests starts with `passes` or `fails`, which must hold before and after. */
export interface Scenario {
  readonly code: string;
  readonly modules?: Surroundings['modules'];
  /** Other files, by name. One called `set-up.ts` runs before the suite. */
  readonly files?: Record<string, string>;
  readonly isJavaScript?: boolean;
  /** It has its own imports, and does not get the common ones. */
  readonly isComplete?: boolean;
  /** Texts that the converted files have, or do not have. */
  readonly gives?: readonly string[];
  readonly lacks?: readonly string[];
  /** Part of the reason for each place that keeps a mock from being converted. */
  readonly leaves?: readonly string[];
  readonly checksNothing?: number;
  readonly stays?: number;
}

const SHARED = new Map([
  [
    `${ROOT}runner.d.ts`,
    `declare function describe(title: string, body: () => void): void;
declare function it(title: string, body: () => unknown): void;
${['beforeAll', 'beforeEach', 'afterEach', 'afterAll'].map(hook => `declare function ${hook}(body: () => unknown): void;`).join('\n')}`,
  ],
  [
    `${ROOT}shop.ts`,
    `export interface Item { id: number; note?: string | undefined; tags?: string[] }
export interface Store {
  title: string;
  find(id: number, hint?: string): string;
  load(id: number): Promise<string>;
  save(item: Item): boolean;
  log(...values: unknown[]): unknown;
  read(path: string, done: (error: Error | null, text?: string) => void): void;
  close(): void;
}
export class Entity implements Item { id = 1; }
export class Till {
  currency = 'EUR';
  get total(): number { return 7; }
  price(id: number): number { return id * 2; }
  async open(): Promise<boolean> { return true; }
}
export interface App { store: Store; name: string }
`,
  ],
]);

/** Only the names that the code mentions are imported, so that none is unused. */
function withImports(code: string, imports: Record<string, string>): string {
  const lines = Object.entries({
    ...imports,
    'node:assert': 'strictEqual deepStrictEqual throws rejects',
    '../shop.ts': 'Item Store App Entity Till',
  }).flatMap(([from, list]) => {
    const names = list
      .split(' ')
      .filter(name =>
        new RegExp(`(?<![.\\w'])${name.replace('=', '')}\\b`).test(code.replaceAll(/\bit\('.*?',/g, '')),
      );
    const clause = names[0]?.startsWith('=') ? names[0].slice(1) : `{ ${names.join(', ')} }`;
    return names.length > 0 ? [`import ${clause} from '${from}';\n`] : [];
  });
  return lines.join('') + code;
}

/** `imports` has the names of each package, with `=` before that of a default export. */
export function testScenarios(
  imports: Record<string, string>,
  scenarios: Record<string, Scenario>,
  { resetsMocks = false } = {},
): void {
  const entries = Object.entries(scenarios).map(([title, scenario], index) => {
    const folder = `${ROOT}${index}/`;
    const entry = `${folder}suite.test.${scenario.isJavaScript ? 'js' : 'ts'}`;
    const others = Object.entries(scenario.files ?? {}).map(([name, text]) => [folder + name, text] as const);
    const code = scenario.isComplete ? scenario.code : withImports(scenario.code, imports);
    return { title, scenario, folder, entry, files: new Map([[entry, code], ...others]) };
  });
  const before = new Map([...SHARED, ...entries.flatMap(({ files }) => [...files])]);
  const input = { betweenTests: resetsMocks ? (['reset'] as const) : [] };
  let conversion: Conversion;
  let after: Map<string, string>;
  let program: ts.Program;

  beforeAll(() => {
    conversion = convertTexts(before, input);
    after = new Map([...before, ...conversion.texts]);
    program = compile(after);
  }, 300_000);

  test.for(entries)('$title', async ({ scenario, folder, entry, files }) => {
    const text = [...files.keys()].map(path => after.get(path)).join('\n');
    const found = (kind: string) =>
      conversion.findings.filter(each => each.file.startsWith(folder) && each.kind === kind);
    const mocks = conversion.mocks.filter(({ file }) => file.startsWith(folder));
    expect(found('left').map(({ reason }) => reason)).toEqual(
      (scenario.leaves ?? []).map(part => expect.stringContaining(part)),
    );
    expect(mocks.length).toBeGreaterThan(0);
    expect(mocks.every(({ converted }) => converted)).toBe(!scenario.leaves);
    if (mocks.every(({ converted }) => !converted)) expect(text).toBe([...files.values()].join('\n'));
    expect([found('checks-nothing').length, found('stays').length]).toEqual([
      scenario.checksNothing ?? 0,
      scenario.stays ?? 0,
    ]);
    for (const part of scenario.gives ?? []) expect(text).toContain(part);
    for (const part of scenario.lacks ?? []) expect(text).not.toContain(part);
    expect(
      [...files.keys()].flatMap(path => errorsIn(program, path)),
      text,
    ).toEqual([]);

    for (const [texts, adapter] of [
      [before, undefined],
      [after, nodeAdapter],
      [after, sinonAdapter],
    ] as const) {
      useAdapter(adapter ?? nodeAdapter);
      const results = await run(
        texts,
        [`${folder}set-up.ts`, entry].filter(path => files.has(path)),
        { modules: scenario.modules, resetsMocks },
      );
      expect(results.size).toBeGreaterThan(0);
      // A refusal is no proof that the assertion still checks.
      const wrong = [...results].filter(
        ([title, error]) =>
          title.startsWith('passes') !== (error === undefined) ||
          (error as Error | undefined)?.name === 'MockUsageError',
      );
      expect(wrong, adapter ? text : 'before the conversion').toEqual([]);
    }
  });

  test('a second run changes nothing', { timeout: 300_000 }, () => {
    expect([...convertTexts(after, input).texts]).toEqual([]);
  });
}
