import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { callForms, TEXT_SDK } from '../src/call-forms.ts';
import { createFunctionsProject } from '../src/functions-project.ts';
import type { Project } from '../src/project.ts';
import { PINNED, pinned } from '../src/versions.ts';

const REGISTER = '@semantic-mocking/intercept/register';
const OFF = { INTERCEPT: 'off' };
const FILES = ['anywhere', 'node', 'ordinary'];
/** In those files, which every runner runs. */
const CASES = 49;

let project: Project;

beforeAll(async () => {
  project = await createFunctionsProject([
    ...pinned('@babel/preset-env', '@babel/preset-typescript', '@swc/core', '@swc/jest', '@types/node'),
    ...pinned('jest', 'mocha', 'ts-jest', 'typescript', 'vitest'),
    '@babel/preset-react@7',
    `@vitest/coverage-istanbul@${PINNED.vitest}`,
    `@vitest/coverage-v8@${PINNED.vitest}`,
    'tsx@4',
  ]);
});

afterAll(() => project?.remove());

async function run(command: string, env?: NodeJS.ProcessEnv, expectedExit = 0): Promise<string> {
  const [name, ...args] = command.split(' ');
  const { exitCode, output } = await project.run(name!, args, env);
  expect(exitCode, output).toBe(expectedExit);
  return output;
}

async function observations(): Promise<unknown> {
  const observed = JSON.parse(await project.take('observed.json'));
  expect(observed.errors[2]).toEqual([
    'nothing is not a function',
    expect.stringMatching(/^ordinary\.ts:36:/),
  ]);
  return observed;
}

async function observationsAndCoverage(): Promise<unknown> {
  const [{ statementMap, fnMap, branchMap, s, f, b }] = Object.values<never>(
    JSON.parse(await project.take('coverage/coverage-final.json')),
  );
  expect(Object.values(f)).toContain(0);
  return { observed: await observations(), statementMap, fnMap, branchMap, s, f, b };
}

describe('Vitest', () => {
  it('spies on functions, and takes a double from a factory', async () => {
    expect(await run('vitest run')).toContain(`${CASES + 9} passed`);
  });

  it('lets Vitest list the same tests without running them', async () => {
    const command = 'vitest list runner factories --static-parse';
    const listed = (await project.run('vitest', command.split(' ').slice(1), OFF)).stdout;
    expect(listed).toContain('a test that Vitest finds by reading > keeps its inline snapshot');
    expect(await run(command)).toContain(listed);
  });

  it('takes a double from a factory without the transform', async () => {
    expect(await run('vitest run factories', OFF)).toContain('5 passed');
  });

  it.each(['v8', 'istanbul'])('keeps behaviour, stacks and %s coverage', async provider => {
    const command = `vitest run ordinary --coverage --coverage.provider=${provider}`;
    await run(command, OFF);
    const before = await observationsAndCoverage();
    await run(command);
    expect(await observationsAndCoverage()).toEqual(before);
  });

  it('keeps the v8 coverage of every kind of file, loaded or not', async () => {
    // checkout.ts has the arrow functions that docs/transform.md names as a limit.
    async function countsWith(env?: NodeJS.ProcessEnv): Promise<unknown> {
      await run(
        'vitest run covered --coverage --coverage.include=src/** --coverage.exclude=**/checkout.ts --coverage.reporter=json-summary',
        env,
      );
      return JSON.parse(await project.take('coverage/coverage-summary.json'));
    }
    await project.write(
      'test/covered.vitest.ts',
      "import '../src/badge.js'; import '../src/thunks.js'; it('loads', () => {});",
    );
    try {
      const before = await countsWith(OFF);
      expect(Object.keys(before as object).join()).toMatch(/badge\.tsx.*ordinary\.ts.*thunks\.ts/);
      expect(await countsWith()).toEqual(before);
      expect(await countsWith({ INTERCEPT: 'without the option' })).toEqual(before);
    } finally {
      await project.take('test/covered.vitest.ts');
    }
  });

  it.each([
    ['off', 'which is not switched on'],
    ['without the option', 'which is on without it'],
  ])('shows the line to add when the transform is %s', async (INTERCEPT, problem) => {
    const output = await run('vitest run anywhere', { INTERCEPT }, 1);
    expect(output).toContain(problem);
    expect(output).toContain('plugins: [intercept({ functions: true })]');
  });
});

describe.each(['ts-jest', '@swc/jest', 'babel-jest'])('Jest around %s', TRANSFORMER => {
  it('spies on functions in CommonJS, and takes a double from a factory', async () => {
    expect(await run('jest --runInBand', { TRANSFORMER })).toContain(`${CASES + 8} passed`);
  });

  it('spies on functions in ES modules', async () => {
    const env = { TRANSFORMER, ESM: 'on', NODE_OPTIONS: '--experimental-vm-modules' };
    expect(await run('jest --runInBand', env)).toContain(`${CASES} passed`);
  });

  it.each(['babel', 'v8'])('keeps behaviour, stacks and %s coverage', async provider => {
    const command = `jest ordinary --coverage --coverageProvider=${provider}`;
    await run(command, { TRANSFORMER, ...OFF });
    const before = await observationsAndCoverage();
    await run(command, { TRANSFORMER });
    expect(await observationsAndCoverage()).toEqual(before);
  });
});

describe('generated calls, whose real function counts its runs', () => {
  const { count, source } = callForms(Number(process.env['SEED'] ?? 0));
  let asWritten: { ran: number }[];

  async function outcomes(command: string, env: NodeJS.ProcessEnv): Promise<typeof asWritten> {
    await run(command, { ...env, ORACLE: 'on' });
    return JSON.parse(await project.take('outcomes.json'));
  }

  beforeAll(async () => {
    await project.write('oracle/forms.ts', source);
    for (const [name, text] of Object.entries(TEXT_SDK))
      await project.write(`node_modules/text-sdk/${name}`, text);
    asWritten = await outcomes('vitest run', OFF);
    expect(asWritten.filter(({ ran }) => ran > 0).length).toBeGreaterThan(count * 0.9);
  });

  describe.each(['old', 'new'])('for an %s target', TARGET => {
    it.each(['Vitest', 'ts-jest', '@swc/jest', 'babel-jest'])(
      'give the same results under %s, and the spy counts each',
      async TRANSFORMER => {
        const command = TRANSFORMER === 'Vitest' ? 'vitest run' : 'jest --runInBand';
        expect(await outcomes(command, { TRANSFORMER, TARGET })).toEqual(asWritten);
      },
    );
  });
});

describe('a set-up', () => {
  const ours = (options?: object) => [
    '@semantic-mocking/intercept/jest',
    { transformer: '@swc/jest', functions: true, ...options },
  ];
  const SCRIPTS = '\\.[cm]?[jt]sx?$';

  function underJest(config: object, expectedExit: number, env = {}): Promise<string> {
    const settings = { rootDir: 'set-ups/src', setupFiles: ['<rootDir>/prepare.js'], ...config };
    return run(`jest --runInBand --config ${JSON.stringify(settings)}`, env, expectedExit);
  }

  it.each([
    ['every file', { [SCRIPTS]: ours() }],
    ['an include with a pattern to spare', { [SCRIPTS]: ours({ include: ['**/*.ts', 'lib'] }) }],
    [
      'another transformer for files that do not import the function',
      { '\\.js$': '@swc/jest', '\\.ts$': ours() },
    ],
    [
      'an earlier entry for an excluded file',
      { 'names\\.js$': '@swc/jest', [SCRIPTS]: ours({ exclude: 'names.js' }) },
    ],
  ])('is taken with %s', async (_, transform) => {
    expect(await underJest({ transform }, 0)).toContain('2 passed');
  });

  it.each([
    [
      { [SCRIPTS]: ours({ include: ['src'] }) },
      "no file matches its include of [ 'src' ], which is relative to Jest's rootDir",
    ],
    [
      { [SCRIPTS]: ours({ include: ['set-ups/src', '*.test.ts'] }) },
      "no file matches its include of [ 'set-ups/src' ]",
    ],
    [
      { '^.+\\.tsx?$': '@swc/jest', [SCRIPTS]: ours() },
      "was not rewritten: the earlier entry '^.+\\.tsx?$' of Jest's transform",
    ],
    [{ '^.+\\.[jt]sx?$': '@swc/jest', [SCRIPTS]: ours() }, 'an earlier entry of transform takes the files'],
    [
      { '\\.test\\.ts$': ours(), '\\.[jt]s$': '@swc/jest' },
      "machine.ts was not rewritten: the entry '\\.[jt]s$'",
    ],
  ])('is refused with %j', async (transform, cause) => {
    expect(await underJest({ transform }, 1)).toContain(cause);
  });

  it("is refused with a script that imports a package's function, and that no entry takes", async () => {
    const output = await underJest({ transform: { '\\.ts$': ours() } }, 1, { LIMITS: 'on' });
    expect(output).toContain("limits.js was not rewritten: no entry of Jest's transform takes it.");
    expect(output).toContain('1 failed, 2 passed');
  });

  it('is refused under Vitest with an include that matches nothing', async () => {
    const output = await run('vitest run anywhere', { INCLUDE: 'source' }, 1);
    expect(output).toContain("no file matches its include of [ 'source' ], which is relative to Vite's root");
  });
});

describe('register', () => {
  const files = (folder: string, extension: string) =>
    FILES.map(name => `${folder}/${name}.test.${extension}`).join(' ');
  const WAYS = [
    ['', files('build/esm/test', 'js')],
    ['', files('build/cjs/test', 'js')],
    ['--import tsx ', files('test', 'ts')],
  ];

  beforeAll(async () => {
    await run('tsc --noCheck --outDir build/esm');
    await run('tsc --noCheck --outDir build/cjs --module commonjs');
    await project.write('build/cjs/package.json', '{ "type": "commonjs" }');
    for (const format of ['esm', 'cjs']) {
      for (const file of ['src/orders.cjs', 'src/stock.cjs'])
        await project.write(`build/${format}/${file}`, await project.read(file));
    }
  });

  it.each(WAYS)('spies on functions under node:test %s%s', async (flags, tests) => {
    const output = await run(
      `node ${flags}--import ${REGISTER} --import ./node-globals.js --test-reporter=tap --test ${tests}`,
    );
    expect(output).toContain(`# pass ${CASES}`);
  });

  // With the whole of tsx, Mocha requires the tests, and `import()` loads a second copy of a module.
  it.each(WAYS)('spies on functions under mocha %s%s', async (flags, tests) => {
    expect(
      await run(
        `mocha --check-leaks ${flags && '--node-option import=tsx/esm '}--require ${REGISTER} ${tests}`,
      ),
    ).toContain(`${CASES} passing`);
  });

  it.each([
    '--enable-source-maps build/esm/test/ordinary.test.js',
    '--enable-source-maps build/cjs/test/ordinary.test.js',
    '--import tsx test/ordinary.test.ts',
  ])('keeps behaviour and stacks under node %s', async rest => {
    await run(`node --import ./node-globals.js ${rest}`);
    const before = await observations();
    await run(`node --import ./node-globals.js --import ${REGISTER} ${rest}`);
    expect(await observations()).toEqual(before);
  });
});
