import { readFile } from 'node:fs/promises';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { inCheckout } from '../src/checkout.ts';
import { Project, type Outcome } from '../src/project.ts';

const REGISTER = '@semantic-mocking/intercept/register';
const FAKING_CASES = 6;
const OFF = { INTERCEPT: 'off' };

let project: Project;

beforeAll(async () => {
  project = await Project.create('intercept', {
    tarballs: ['abstractions', 'adapter-sinon', 'intercept'],
    packages: [
      '@babel/preset-env@7',
      '@babel/preset-typescript@7',
      '@swc/core@1',
      '@swc/jest@0.2',
      '@types/node@20',
      '@types/sinon@22.0.2',
      '@vitest/coverage-istanbul@4.1.12',
      '@vitest/coverage-v8@4.1.12',
      'c8@10',
      'jest@30.5.2',
      'mocha@12',
      'sinon@22.1.0',
      'ts-jest@29',
      'tsx@4',
      'typescript@6.0.3',
      'vitest@4.1.12',
    ],
  });
});

afterAll(() => project?.remove());

async function succeed(command: string, env?: NodeJS.ProcessEnv): Promise<string> {
  const { exitCode, output } = await attempt(command, env);
  expect(exitCode, output).toBe(0);
  return output;
}

async function fail(command: string, env?: NodeJS.ProcessEnv): Promise<string> {
  const { exitCode, output } = await attempt(command, env);
  expect(exitCode, output).toBe(1);
  return output;
}

function attempt(command: string, env?: NodeJS.ProcessEnv): Promise<Outcome> {
  const [name, ...args] = command.split(' ');
  return project.run(name!, args, env);
}

async function observations(): Promise<unknown> {
  const observed = JSON.parse(await project.take('observed.json')) as { errors: string[][] };
  const position = expect.stringMatching(/^ordinary\.ts:\d+:\d+$/);
  expect(observed.errors).toEqual([
    ['locked', position, position],
    ['refused', position, position],
    ['kinds.Missing is not a constructor', position],
  ]);
  return observed;
}

async function observationsAndCoverage(): Promise<unknown> {
  const files = Object.values(JSON.parse(await project.take('coverage/coverage-final.json')) as object);
  expect(files).toHaveLength(1);
  const [{ statementMap, fnMap, branchMap, s, f, b }] = files;
  expect(Object.values(f)).toContain(0);
  return { observed: await observations(), statementMap, fnMap, branchMap, s, f, b };
}

/** A test for each module, which fails if the `new Date` in that module is real. */
function fakingIn(modules: readonly string[], load: 'require' | 'import'): string {
  return `for (const path of ${JSON.stringify(modules)}) {
    it(path, async () => {
      const { nextInstance } = await ${load}('@semantic-mocking/adapter-sinon');
      const loaded = await ${load}(path);
      const date = nextInstance(Date);
      try {
        if ((loaded.make ?? loaded.default.make)() !== date.instance) throw new Error('The real Date ran.');
      } finally {
        date.restore();
      }
    });
  }`;
}

describe('Vitest', () => {
  it.each(['v8', 'istanbul'])('fakes, and keeps stacks and %s coverage', async provider => {
    const command = `vitest run --coverage --coverage.provider=${provider}`;
    await succeed(`${command} ordinary`, OFF);
    const before = await observationsAndCoverage();
    expect(await succeed(command)).toContain(`${FAKING_CASES + 3} passed`);
    expect(await observationsAndCoverage()).toEqual(before);
  });

  it('fakes in a pool that gives each file a realm of its own', async () => {
    expect(await succeed('vitest run --pool=vmThreads faking lone')).toContain(`${FAKING_CASES + 1} passed`);
  });

  it('does not reuse files cached under other options', async () => {
    const command = 'vitest run --experimental.fsModuleCache faking';
    await succeed(command);
    expect(await fail(command, { EXCLUDE: 'src' })).toContain('The real Mailer ran');
  });

  it('shows the set-up line when the plugin is missing', async () => {
    expect(await fail('vitest run lone', OFF)).toContain('plugins: [intercept()]');
  });

  it('has types that fit the config', async () => {
    const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --types node';
    expect(await succeed(`tsc ${flags} vitest.config.ts`)).toBe('');
  });
});

describe('Jest', () => {
  describe.each(['ts-jest', '@swc/jest', 'babel-jest'])('around %s', TRANSFORMER => {
    it.each(['babel', 'v8'])('fakes, and keeps stacks and %s coverage', async provider => {
      const command = `jest --runInBand --coverage --coverageProvider=${provider}`;
      await succeed(`${command} ordinary`, { TRANSFORMER, ...OFF });
      const before = await observationsAndCoverage();
      expect(await succeed(command, { TRANSFORMER })).toContain(`${FAKING_CASES + 3} passed`);
      expect(await observationsAndCoverage()).toEqual(before);
    });
  });

  it('fakes in native ES modules, in workers', async () => {
    const env = { TRANSFORMER: '@swc/jest', ESM: 'on', NODE_OPTIONS: '--experimental-vm-modules' };
    expect(await succeed('jest --maxWorkers=2 faking lone', env)).toContain(`${FAKING_CASES + 1} passed`);
  });

  it('does not reuse files cached under other options, or from another source', async () => {
    const env = { TRANSFORMER: '@swc/jest' };
    await succeed('jest faking', env);
    expect(await fail('jest faking', { ...env, EXCLUDE: 'src' })).toContain('The real Mailer ran');
    const source = await project.read('src/signup.ts');
    try {
      await project.write('src/signup.ts', source.replace('primary', 'edited'));
      expect(await fail('jest faking', env)).toContain('edited');
    } finally {
      await project.write('src/signup.ts', source);
    }
  });

  it("reports ts-jest's type errors where they were written", async () => {
    await project.write('test/mistyped.jest.ts', 'export const dates = [new Date(0), new Date(true)];\n');
    try {
      const output = await fail('jest mistyped', { TRANSFORMER: 'ts-jest' });
      // oxlint-disable-next-line no-control-regex -- TypeScript colours its messages whatever the terminal.
      expect(output.replace(/\x1b\[\d+m/g, '')).toContain('mistyped.jest.ts:1:45 - error TS2769');
    } finally {
      await project.take('test/mistyped.jest.ts');
    }
  });
});

describe('every kind of file', () => {
  const EXPORTED = 'export const make = (): Date => new Date(0);\n';
  const FILES = {
    'a.js': 'exports.make = () => new Date(0);\n',
    'b.cjs': 'exports.make = () => new Date(0);\n',
    'c.mjs': 'export const make = () => new Date(0);\n',
    'd.ts': EXPORTED,
    'e.cts': EXPORTED,
    'f.mts': EXPORTED,
    'g.tsx': EXPORTED,
    'h.cts': "export { make } from './inner.cts';\n",
  };
  const ALL = Object.keys(FILES).map(name => `./${name}`);
  let PATTERN: string;

  beforeAll(async () => {
    for (const [name, code] of Object.entries({ ...FILES, 'inner.cts': EXPORTED, 'package.json': '{}' })) {
      await project.write(`kinds/${name}`, code);
    }
    const runner = {
      import: "import { it } from 'node:test';",
      require: "const { it } = require('node:test');",
    };
    await project.write('kinds/import.mts', runner.import + fakingIn(ALL, 'import'));
    await project.write('kinds/require.ts', runner.require + fakingIn(ALL, 'require'));
    await project.write('kinds/mocha.mts', `export {};${fakingIn(ALL, 'import')}`);
    const page = await readFile(inCheckout('docs/transform.md'), 'utf8');
    PATTERN = /transform: \{\s*'(.+?)':/.exec(page)![1]!.replaceAll('\\\\', '\\');
  });

  it.each([
    ['ts-jest', ['./a.js', './b.cjs', './d.ts', './e.cts']],
    ['@swc/jest', ALL],
    ['babel-jest', ALL],
  ])("is faked with the docs' pattern for Jest, around %s", async (TRANSFORMER, modules) => {
    await project.write('kinds/required.js', fakingIn(modules, 'require'));
    const command = 'jest --testMatch **/kinds/required.js';
    expect(await succeed(command, { TRANSFORMER, PATTERN })).toContain(`${modules.length} passed`);
  });

  it("is faked with the docs' pattern in Jest's native ES modules", async () => {
    await project.write('kinds/imported.mjs', fakingIn(['./b.cjs', './c.mjs'], 'import'));
    const env = { TRANSFORMER: 'ts-jest', PATTERN, NODE_OPTIONS: '--experimental-vm-modules' };
    expect(await succeed('jest --testMatch **/kinds/imported.mjs', env)).toContain('2 passed');
  });

  it('is in the pattern that the error shows, as in the docs', async () => {
    expect(await fail('jest lone', { TRANSFORMER: '@swc/jest', ...OFF })).toContain(
      `transform: { '${PATTERN.replaceAll('\\', '\\\\')}': [`,
    );
  });

  describe.each([
    `--import ${REGISTER} --import tsx`,
    `--import tsx --import ${REGISTER}`,
    `--require ${REGISTER} --import tsx`,
    `--require ${REGISTER} --require tsx`,
    `--require tsx --require ${REGISTER}`,
    `--require tsx --import ${REGISTER}`,
  ])('under node %s', flags => {
    it.each(['import.mts', 'require.ts'])('is faked from %s', async file => {
      expect(await succeed(`node --test-reporter=tap ${flags} kinds/${file}`)).toContain(
        `# pass ${ALL.length}`,
      );
    });
  });

  it.each([`--require ${REGISTER} --require tsx`, `--require tsx --require ${REGISTER}`])(
    'is faked under mocha %s',
    async flags => {
      expect(await succeed(`mocha ${flags} kinds/mocha.mts`)).toContain(`${ALL.length} passing`);
    },
  );

  it('reaches a loader that is registered later as it was written', async () => {
    await project.write(
      'kinds/checking.mjs',
      `export async function load(url, context, next) {
        const loaded = await next(url, context);
        if (url.endsWith('/c.mjs') && !String(loaded.source).includes('new Date(0)')) throw new Error('Rewritten.');
        return loaded;
      }`,
    );
    await project.write(
      'kinds/late.mjs',
      `import { register } from 'node:module';
      import { it } from 'node:test';
      register('./checking.mjs', import.meta.url);
      ${fakingIn(['./c.mjs'], 'import')}`,
    );
    expect(await succeed(`node --test-reporter=tap --import ${REGISTER} kinds/late.mjs`)).toContain(
      '# pass 1',
    );
  });
});

describe.each([
  ['Vitest', 'vitest run sum', 'import', 'mjs'],
  ['Jest', 'jest sum', 'require', 'cjs'],
  ['register with import', `mocha --timeout 0 --require ${REGISTER} test/sum.test.cjs`, 'import', 'mjs'],
  ['register with require', `mocha --timeout 0 --require ${REGISTER} test/sum.test.cjs`, 'require', 'cjs'],
] as const)('a long sum under %s', (_host, command, load, extension) => {
  async function withSum(terms: number, run: typeof succeed): Promise<string> {
    const [module, test] = [
      `src/sum.${extension}`,
      `test/sum.test.${command.startsWith('mocha') ? 'cjs' : 'ts'}`,
    ];
    const exported = extension === 'mjs' ? 'export const make' : 'exports.make';
    await project.write(module, `${exported} = (a = 0) => new Date(a${' + a'.repeat(terms - 1)});\n`);
    await project.write(test, fakingIn([`../${module}`], load));
    try {
      // Jest's compilers would overflow before the transform sees the file.
      return await run(command, { TRANSFORMER: '<rootDir>/unchanged.cjs', PATTERN: '\\.(?:cjs|ts)$' });
    } finally {
      await Promise.all([project.take(module), project.take(test)]);
    }
  }

  it('is faked within the limit', async () => {
    expect(await withSum(1200, succeed)).toMatch(/1 pass/);
  });

  it('is refused beyond it', async () => {
    expect(await withSum(100_000, fail)).toMatch(
      /sum\.[cm]js nests 100,00\d levels deep, and the limit is 50,000\./,
    );
  });
});

describe('register', () => {
  beforeAll(async () => {
    await succeed('tsc --outDir build/esm');
    await succeed('tsc --outDir build/cjs --module commonjs --noCheck');
    for (const folder of ['build/cjs', 'build/ts']) {
      await project.write(`${folder}/package.json`, '{ "type": "commonjs" }');
    }
    for (const file of ['src/excluded', 'src/newsletter', 'src/signup', 'test/faking', 'test/faking.node']) {
      await project.write(`build/ts/${file}.ts`, await project.read(`${file}.ts`));
    }
  });

  it.each([
    `--import ${REGISTER} --test build/esm/test/faking.node.js`,
    `--import ${REGISTER} --test build/cjs/test/faking.node.js`,
    `--require ${REGISTER} --test build/esm/test/faking.node.js`,
    `--import tsx --import ${REGISTER} --test test/faking.node.ts`,
    `--import ${REGISTER} --import tsx --test test/faking.node.ts`,
    `--import tsx --import ${REGISTER} --test build/ts/test/faking.node.ts`,
    `--import ${REGISTER} --import tsx --test build/ts/test/faking.node.ts`,
  ])('fakes under node %s', async flags => {
    expect(await succeed(`node --test-reporter=tap ${flags}`)).toContain(`# pass ${FAKING_CASES}`);
  });

  it.each([
    `--require ${REGISTER} build/esm/test/faking.test.js`,
    `--require ${REGISTER} build/cjs/test/faking.test.js`,
    `--require ${REGISTER} --parallel --jobs 2 build/esm/test/faking.test.js`,
    `--require tsx --require ${REGISTER} test/faking.test.ts`,
    `--node-option import=${REGISTER} build/esm/test/faking.test.js`,
  ])('fakes under mocha %s', async flags => {
    expect(await succeed(`mocha --check-leaks ${flags}`)).toContain(`${FAKING_CASES} passing`);
  });

  it.each([
    ['--enable-source-maps', '', 'build/esm/test/ordinary.node.js'],
    ['--enable-source-maps', '', 'build/cjs/test/ordinary.node.js'],
    ['--import tsx', '', 'test/ordinary.node.ts'],
    ['--no-warnings', '--import tsx ', 'test/ordinary.node.ts'],
  ])('keeps stacks under node %s --import register %s%s', async (before, after, file) => {
    await succeed(`node ${before} ${after}${file}`);
    const without = await observations();
    await succeed(`node ${before} --import ${REGISTER} ${after}${file}`);
    expect(await observations()).toEqual(without);
  });

  it.each(['mjs', 'cjs'])(
    'reads a .%s file with a shebang or BOM, CRLF and non-ASCII text',
    async extension => {
      const lines = ["'use strict';", "const é = ['😀', new Set('😀')], failure = new Error();"];
      const code = [
        ...lines,
        'console.log(é, failure.stack.match(/:\\d+:\\d+/)[0], String(() => new Set()));',
      ];
      for (const start of ['#!/usr/bin/env node\r\n', '\uFEFF']) {
        await project.write(`odd.${extension}`, start + code.join('\r\n'));
        const [without] = (await succeed(`node odd.${extension}`)).split('() =>');
        const output = await succeed(`node --enable-source-maps --import ${REGISTER} odd.${extension}`);
        expect(output.split('() =>')).toEqual([without, expect.stringContaining('__semanticMockingCallee')]);
      }
    },
  );

  it('keeps the line coverage of a file that had no source map', async () => {
    const compiled = await project.read('build/esm/src/ordinary.js');
    await project.write('plain.js', compiled.slice(0, compiled.lastIndexOf('//#')));
    await project.write('plain.test.js', "import { pack } from './plain.js';\npack(true);\n");
    const linesUnder = async (flags: string) => {
      await succeed(`c8 --reporter=lcovonly node ${flags} plain.test.js`);
      return (await project.take('coverage/lcov.info')).match(/^(?:DA|FN|FNDA):.*/gm);
    };
    const without = await linesUnder('--no-warnings');
    expect(without).toContain('FNDA:0,neverCalled');
    expect(await linesUnder(`--import ${REGISTER}`)).toEqual(without);
  });

  it('leaves a file that does not parse for Node to report', async () => {
    await project.write('broken.mjs', 'const date = new Date(;\n');
    expect(await fail(`node --import ${REGISTER} broken.mjs`)).toContain(
      'broken.mjs:1\nconst date = new Date(;\n',
    );
  });
});
