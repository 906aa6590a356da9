import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { ADAPTERS, inCheckout } from '../src/checkout.ts';
import { pasteFiles, runCommands, textsOf } from '../src/getting-started.ts';
import { problemsOf } from '../src/package-checks.ts';
import { Project } from '../src/project.ts';
import { succeed } from '../src/succeed.ts';
import { compileAndRun } from '../src/usage.ts';
import { ENGINES, pinned } from '../src/versions.ts';

const INSTALL = ['install', '--no-audit', '--no-fund', '--prefer-offline'];

let project: Project;
let url: string;
let printedByInstall: string;
/** What the install from git has put in place, so that other projects need not build it again. */
let tarball: string;

/** A repository of the working tree, so that uncommitted changes are tested like everywhere else. */
async function commitWorkingTree(repository: string) {
  const list = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  const { stdout } = await promisify(execFile)('git', list, { cwd: inCheckout('') });
  for (const path of stdout.split('\0')) {
    if (path && existsSync(inCheckout(path))) await cp(inCheckout(path), join(repository, path));
  }
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgSign=false'];
  const git = ['-C', repository, ...settings.flatMap(setting => ['-c', setting])];
  for (const command of [['init'], ['add', '.'], ['commit', '--message=Everything']]) {
    await succeed(project, 'git', ...git, ...command);
  }
}

async function outputOf(installing: Project, command: string, ...args: string[]) {
  const { exitCode, output } = await installing.run(command, args);
  expect(exitCode, output).toBe(0);
  return output;
}

function manifestOf(folder: string) {
  return JSON.parse(readFileSync(inCheckout(join(folder, 'package.json')), 'utf8'));
}

beforeAll(async () => {
  project = await Project.create('installed', { tarballs: [] });
  const repository = join(project.folder, 'repository');
  await commitWorkingTree(repository);
  url = `git+${pathToFileURL(repository).href}`;
  // The level of `npm run --silent` would be inherited.
  const showAll = ['--foreground-scripts', '--loglevel=notice'];
  printedByInstall = await outputOf(project, 'npm', ...INSTALL, ...showAll, url, ...pinned('sinon'));
  tarball = join(project.folder, 'package.tgz');
  await cp(join(project.folder, 'node_modules/semantic-mocking'), join(project.folder, 'package'), {
    recursive: true,
  });
  await succeed(project, 'tar', '-czf', tarball, 'package');
});

afterAll(() => project?.remove());

it('the build prints nothing, and no dependency is deprecated', () => {
  const ofNpm = /^(> |npm |added \d+ packages|$)/;
  expect(printedByInstall).toContain(`> ${manifestOf('.').scripts.prepare}`);
  expect(printedByInstall.split('\n').filter(line => !ofNpm.test(line))).toEqual([]);
  expect(printedByInstall).not.toMatch(/deprecated/i);
});

it("its peers are the adapters' engines, in any version and all optional, so that none can stop an install", () => {
  const { peerDependencies, peerDependenciesMeta } = manifestOf('.');
  const engines = ADAPTERS.flatMap(adapter =>
    Object.keys(manifestOf(`packages/adapter-${adapter}`).peerDependencies),
  ).filter(name => !name.startsWith('@semantic-mocking/'));
  expect(peerDependencies).toEqual(Object.fromEntries(engines.map(name => [name, '*'])));
  expect(engines.filter(name => !peerDependenciesMeta[name]?.optional)).toEqual([]);
});

describe.each([
  ['npm', 'npm@11', 'npm install --save-dev git+<url>'],
  ['Yarn 1', 'yarn@1', 'yarn add --dev git+<url>'],
  ['pnpm 10', 'pnpm@10', 'pnpm add --save-dev "./$(npm pack --silent git+<url> | tail -1)"'],
])('with %s, beside an engine that is too old', (_, manager, line) => {
  let other: Project;
  let printed: string;

  beforeAll(async () => {
    other = await Project.create('installed', { tarballs: [] });
    const manifest = JSON.parse(await other.read('package.json'));
    await other.write('package.json', JSON.stringify({ ...manifest, devDependencies: { sinon: '4.5.0' } }));
    printed = await outputOf(
      other,
      'npx',
      '--yes',
      `--package=${manager}`,
      '--call',
      line.replace('git+<url>', url),
    );
  });

  afterAll(() => other?.remove());

  it('the line in the docs installs it, and another engine works', async () => {
    expect(readFileSync(inCheckout('docs/engines.md'), 'utf8')).toContain(line);
    expect(
      await succeed(other, 'semantic-mocking-conformance', '--only=B', 'semantic-mocking/node'),
    ).toContain(' 0 failed');
  });

  // The old engine has deprecations of its own.
  it('the install prints nothing from the bundler', () => {
    expect(printed).not.toMatch(/tsdown|rolldown|PLUGIN_TIMINGS/);
  });

  it("the old engine's adapter says so as it loads", async () => {
    const { output } = await other.run('node', [
      '--input-type=module',
      '--eval',
      "import 'semantic-mocking/sinon';",
    ]);
    expect(output).toContain('This adapter supports sinon 5.1.1 to 22.x, but 4.5.0 is installed.');
  });
});

describe('with sinon alone', () => {
  it('brings no other engine', () => {
    const others = ['jest-mock', 'ts-mockito', '@vitest/spy', 'vitest'];
    expect(others.filter(name => existsSync(join(project.folder, 'node_modules', name)))).toEqual([]);
  });

  it('a semantic mock compiles and runs', async () => {
    // sinon has no types of its own.
    await compileAndRun(project, ['semantic-mocking/sinon'], { compilerOptions: { skipLibCheck: true } });
  });

  it("the declarations need nothing but sinon's", async () => {
    await succeed(project, 'npm', ...INSTALL, ...pinned('@types/sinon'));
    await compileAndRun(project, ['semantic-mocking/sinon']);
  });

  it('the conformance command runs', async () => {
    const table = await succeed(
      project,
      'semantic-mocking-conformance',
      '--only=B',
      'semantic-mocking/sinon',
    );
    expect(table).toContain('sinon');
  });

  it('the migration command runs, and the library loads none of it', async () => {
    await project.write(
      'old.test.js',
      "const sinon = require('sinon');\nconst one = sinon.stub().returns(1);\none();\n",
    );
    expect(await succeed(project, 'semantic-mocking-migrate', 'old.test.js')).toMatch(
      /^\+.*require\('semantic-mocking'\)/m,
    );

    const script =
      "require('semantic-mocking/sinon'); import('semantic-mocking/sinon').then(() => console.log(Object.keys(require.cache).join()));";
    const loaded = await succeed(project, 'node', '--eval', script);
    expect(loaded).toContain('semantic-mocking/dist/sinon.cjs');
    expect(loaded).not.toMatch(/ts-morph|dist\/migrate/);
  });

  it('messages name what this install can import', async () => {
    const script =
      "const m = require('semantic-mocking'); for (const use of [m.mock, () => m.spyOnFunction(() => {})]) try { use(); } catch (error) { console.log(error.message); }";
    const messages = await succeed(project, 'node', '--eval', script);
    expect(messages).toContain("import 'semantic-mocking/sinon';");
    expect(messages).toContain("from 'semantic-mocking/intercept/vite'");
    expect(messages).not.toContain('@semantic-mocking');
  });

  it('the package is clean', async () => {
    expect(await problemsOf(tarball)).toEqual([]);
  });
});

describe.each(['Vitest', 'Jest'])('getting started with %s', runner => {
  const command = textsOf('Write a test', 'sh').find(line => line.includes(runner.toLowerCase()))!;
  let newcomer: Project;

  async function expectRun(exitCode: number, summary: RegExp) {
    const outcome = await newcomer.run('sh', ['-c', command]);
    expect(outcome.output).toMatch(summary);
    expect(outcome.output).not.toMatch(/warn/i);
    expect(outcome.exitCode, outcome.output).toBe(exitCode);
    return outcome.output;
  }

  beforeAll(async () => {
    newcomer = await Project.empty();
    await runCommands(newcomer, `Set up ${runner}`, tarball);
    await pasteFiles(newcomer, `Set up ${runner}`);
    await pasteFiles(newcomer, 'Write a test');
  });

  afterAll(() => newcomer?.remove());

  it('the first test compiles and passes', async () => {
    await succeed(newcomer, 'tsc', '--noEmit');
    await expectRun(0, /Tests:? +1 passed/);
  });

  it('the wrong test fails as the page says, and only because of the guard', async () => {
    await pasteFiles(newcomer, 'See the guard work');
    const unindented = (text: string) => text.replace(/^ +/gm, '');
    expect(unindented(await expectRun(1, /Tests:? +1 failed\W+1 passed/))).toContain(
      unindented(textsOf('See the guard work', 'text')[0]!),
    );

    const setUp = await newcomer.read('test-setup.ts');
    await newcomer.write('test-setup.ts', setUp.replace(/^guardTests.*/m, 'void guardTests;'));
    await expectRun(0, /Tests:? +2 passed/);
  });
});

describe('with every engine', () => {
  beforeAll(async () => {
    await succeed(project, 'npm', ...INSTALL, ...ENGINES, ...pinned('@types/node'));
  });

  it('a semantic mock compiles and runs on each', async () => {
    await compileAndRun(
      project,
      ADAPTERS.map(adapter => `semantic-mocking/${adapter}`),
    );
  });

  it('the conformance command runs the native cases of each', async () => {
    const subpaths = ADAPTERS.map(adapter => `semantic-mocking/${adapter}`);
    const table = await succeed(
      project,
      'semantic-mocking-conformance',
      '--fail-on-skip',
      '--only=C,A',
      ...subpaths,
    );
    expect(table).toContain(' 0 failed, 0 skipped');
  });

  it('the transform parses a deeply nested file', async () => {
    await project.write('deep.cjs', `console.log(String(a => new Date(a${' + a'.repeat(2000)})));`);
    const output = await succeed(
      project,
      'node',
      '--import',
      'semantic-mocking/intercept/register',
      'deep.cjs',
    );
    expect(output).toContain('__semanticMockingCallee');
  });

  it('every package has a subpath, which loads in both formats', async () => {
    const exportsOf = (folder: string) =>
      Object.keys(manifestOf(folder).exports).filter(subpath => subpath !== './package.json');
    const intercept = exportsOf('packages/intercept').map(subpath => `./${join('intercept', subpath)}`);
    const subpaths = ['.', './conformance', ...ADAPTERS.map(adapter => `./${adapter}`), ...intercept];
    expect(exportsOf('.').toSorted()).toEqual(subpaths.toSorted());

    for (const subpath of subpaths) {
      const name = JSON.stringify(join('semantic-mocking', subpath));
      await succeed(project, 'node', '--input-type=module', '--eval', `import ${name};`);
      await succeed(project, 'node', '--input-type=commonjs', '--eval', `require(${name});`);
    }
  });
});
