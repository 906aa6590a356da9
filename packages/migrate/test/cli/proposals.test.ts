import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
import { readInputs } from '../../src/cli/inputs.ts';
import { parseCommand, type Command } from '../../src/cli/options.ts';
import { proposer } from '../../src/cli/proposals.ts';
import type * as Programs from '../../src/project/programs.ts';
import { scratch } from '../scratch.ts';

const trees = vi.hoisted((): WeakRef<object>[] => []);

vi.mock('../../src/project/programs.ts', async importOriginal => {
  const real = await importOriginal<typeof Programs>();
  const compilerFactory: typeof real.compilerFactory = (...settings) => {
    const compilerOf = real.compilerFactory(...settings);
    return (batch, importFrom) => {
      const compile = compilerOf(batch, importFrom);
      return (texts, roots) => {
        const program = compile(texts, roots);
        trees.push(new WeakRef(program.getSourceFile(batch.named[0]!)!));
        return program;
      };
    };
  };
  return { compilerFactory };
});

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

// With --run, earlier proposals are alive while the next one is made.
test('a proposal keeps no syntax tree of the project alive', async () => {
  const { root, install } = scratch({
    'package.json': {},
    'tsconfig.json': { compilerOptions: { lib: ['es2022'], types: [] } },
    'test/a.ts': `import { deepEqual, mock, verify } from 'ts-mockito';
      const store = mock<{ save(row: object): void }>();
      verify(store.save(deepEqual({ id: 1 }))).once();`,
  });
  install('ts-mockito');
  const command = parseCommand(['test']) as Command;
  const progress = { show() {}, note() {}, clear() {} };
  const propose = proposer(readInputs(command, root, progress), command, root, progress);
  const choices = { isPlain: () => true, left: new Map() };

  const proposal = await propose(choices);
  expect(trees).not.toEqual([]);
  // V8 holds a function for as long as it compiles it.
  await vi.waitFor(
    () => {
      collectGarbage();
      expect(trees.filter(tree => tree.deref()).length).toBe(0);
    },
    { timeout: 30_000 },
  );

  expect(proposal.conversions[0]!.choices.map(({ kind }) => kind)).toEqual(['check', 'mocks']);
  expect((await propose(choices)).edits).toEqual(proposal.edits);
});
