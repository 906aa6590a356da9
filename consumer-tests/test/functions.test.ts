import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createFunctionsProject } from '../src/functions-project.ts';
import type { Project } from '../src/project.ts';
import { PINNED, pinned } from '../src/versions.ts';

const REGISTER = '@semantic-mocking/intercept/register';
const OFF = { INTERCEPT: 'off' };
const FILES = ['anywhere', 'node', 'ordinary'];
/** In those files, which every runner runs. */
const CASES = 41;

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
    expect(await run('vitest run')).toContain(`${CASES + 6} passed`);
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
    expect(await run('jest --runInBand', { TRANSFORMER })).toContain(`${CASES + 6} passed`);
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
