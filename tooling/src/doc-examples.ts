/** A fenced block of a Markdown page. */
export interface Block {
  readonly language: string;
  readonly marker: string;
  readonly code: string;
}

const EXAMPLE_PRELUDE = `import { UserList } from '@example/app/user-list.ts';
import { dialogMock, storageMock } from './mocks.ts';
const ada = { id: 7, name: 'Ada' };
`;

const EXAMPLE_PORTS = `export type * from '@example/app/ports.ts';`;

export function blocksOf(markdown: string): Block[] {
  return [...markdown.matchAll(/^```(\w*) ?(.*)\n([^]*?)^```$/gm)].map(([, language, marker, code]) => ({
    language: language!,
    marker: marker!,
    code: code!,
  }));
}

/** What stands under a heading of the second level. */
export function sectionOf(markdown: string, title: string): string {
  const section = markdown.split(/^## /m).find(text => text.startsWith(`${title}\n`));
  if (section === undefined) throw new Error(`The page has no section "${title}".`);
  return section;
}

/** The files that compile and run a page's `ts` and `tsx` blocks, and those that it names, by name. CONTRIBUTING.md explains the markers. */
export function filesOf(markdown: string): [name: string, source: string][] {
  const blocks = blocksOf(markdown);
  return blocks.flatMap(({ language, marker, code }, index): [string, string][] => {
    if (marker.startsWith('file=')) return [[marker.slice('file='.length), code]];
    if (language !== 'ts' && language !== 'tsx') return [];
    const [testFile, script] = [`${index}.test.${language}`, `${index}.${language}`];
    if (marker === 'from=examples')
      return [
        [testFile, EXAMPLE_PRELUDE + code],
        ['ports.ts', EXAMPLE_PORTS],
      ];
    if (marker !== '' && marker !== 'fails') throw new Error(`A block has the unknown marker "${marker}".`);
    if (code.includes("from 'vitest'")) return [[testFile, code]];

    const outcome = marker === 'fails' ? blocks[index + 1]!.code.trimEnd() : 'no error';
    const test = `test('block ${index}', async () => {
  expect(await import('./${script}').then(() => 'no error', String)).toBe(${JSON.stringify(outcome)});
});`;
    return [
      [script, code],
      [testFile, test],
    ];
  });
}
