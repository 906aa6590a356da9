const TESTS_PER_FILE = 10;

/** How one library spells the generated tests. */
interface Dialect {
  readonly imports: string;
  readonly type: (port: string) => string;
  readonly make: (port: string) => string;
  readonly instance: string;
  readonly arrange: (id: number) => string;
  readonly verify: (id: number) => string;
}

const DIALECTS: readonly Dialect[] = [
  {
    imports: "import { deepEqual, instance, mock, verify, when } from 'ts-mockito';",
    type: port => port,
    make: port => `mock(${port})`,
    instance: 'instance(store)',
    arrange: id => `when(store.find(${id})).thenResolve({ id: ${id}, name: 'old' });`,
    verify: id => `verify(store.save(deepEqual({ id: ${id}, name: 'new' }))).once();`,
  },
  {
    imports: "import { expect } from 'vitest';\nimport { mock, type MockProxy } from 'vitest-mock-extended';",
    type: port => `MockProxy<${port}>`,
    make: port => `mock<${port}>()`,
    instance: 'store',
    arrange: id => `store.find.mockResolvedValue({ id: ${id}, name: 'old' });`,
    verify: id => `expect(store.save).toHaveBeenCalledWith({ id: ${id}, name: 'new' });`,
  },
  {
    imports: "import sinon from 'sinon';",
    type: port => `sinon.SinonStubbedInstance<${port}>`,
    make: port => `sinon.createStubInstance(${port})`,
    instance: 'store',
    arrange: id => `store.find.withArgs(${id}).resolves({ id: ${id}, name: 'old' });`,
    verify: id => `sinon.assert.calledOnceWithExactly(store.save, { id: ${id}, name: 'new' });`,
  },
];

/** Shared by all tests, so that one mock has uses in every file. */
const HELPER = `import { mock } from 'ts-mockito';

export const sharedLog = mock<{ write(line: string): void }>();
`;

function moduleOf(index: number): string {
  return `export interface Row${index} {
  id: number;
  name: string;
}

export class Store${index} {
  async find(id: number): Promise<Row${index}> {
    return { id, name: '' };
  }

  async save(_row: Row${index}): Promise<void> {}
}

export async function rename(store: Store${index}, id: number, name: string): Promise<void> {
  await store.save({ ...(await store.find(id)), name });
}
`;
}

function testsOf(index: number): string {
  const dialect = DIALECTS[index % DIALECTS.length]!;
  const port = `Store${index}`;
  const tests = Array.from(
    { length: TESTS_PER_FILE },
    (_, id) => `
test('renames row ${id}', async () => {
  ${dialect.arrange(id)}

  await rename(${dialect.instance}, ${id}, 'new');

  ${dialect.verify(id)}
});
`,
  );
  return `${dialect.imports}
import { beforeEach, test } from 'vitest';
import { resetCalls } from 'ts-mockito';
import { rename, ${port} } from '../src/store-${index}';
import { sharedLog } from './helper';

let store: ${dialect.type(port)};

beforeEach(() => {
  resetCalls(sharedLog);
  store = ${dialect.make(port)};
});
${tests.join('')}`;
}

/** A project with this many test files, a third for each library, and a source file for each. */
export function generatedProject(testFiles: number): Map<string, string> {
  const compilerOptions = { strict: true, module: 'preserve', target: 'es2022', skipLibCheck: true };
  const files = new Map([
    ['package.json', '{ "type": "module" }'],
    ['tsconfig.json', JSON.stringify({ compilerOptions })],
    ['.prettierrc', '{ "singleQuote": true }'],
    ['test/helper.ts', HELPER],
  ]);
  for (let index = 0; index < testFiles; index++) {
    files.set(`src/store-${index}.ts`, moduleOf(index));
    files.set(`test/store-${index}.test.ts`, testsOf(index));
  }
  return files;
}
