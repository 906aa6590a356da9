import { describe, expect, it } from 'vitest';
import { ADAPTERS, LIBRARIES, type AdapterName } from '../src/checkout.ts';
import { problemsOf } from '../src/package-checks.ts';
import { Project, tarballOf } from '../src/project.ts';
import { adapterPackage } from '../src/suites.ts';
import { succeed } from '../src/succeed.ts';
import { compileAndRun } from '../src/usage.ts';
import { ENGINES, pinned } from '../src/versions.ts';

const PEERS: Record<AdapterName, string[]> = {
  sinon: pinned('sinon', '@types/sinon'),
  jest: pinned('jest-mock'),
  tsmockito: pinned('ts-mockito'),
  vitest: pinned('@vitest/spy'),
  node: pinned('@types/node'),
};

describe.concurrent('the tarballs', () => {
  it.for([...LIBRARIES, 'intercept', 'migrate'])('%s is clean', async name => {
    expect(await problemsOf(await tarballOf(name))).toEqual([]);
  });

  it.for(ADAPTERS)('npm: %s compiles and runs with no other engine', async (adapter, { onTestFinished }) => {
    const tarballs = ['abstractions', `adapter-${adapter}`];
    const project = await Project.create('installed', { tarballs, packages: PEERS[adapter] });
    onTestFinished(() => project.remove());

    await compileAndRun(project, [adapterPackage(adapter)]);

    const installed = Object.keys(JSON.parse(await project.read('package-lock.json')).packages);
    const engines = installed.filter(path =>
      /^node_modules\/(?:sinon|jest-mock|ts-mockito|vitest|@vitest\/spy)$/.test(path),
    );
    expect(engines).toHaveLength(adapter === 'node' ? 0 : 1);
  });

  it('pnpm: every adapter compiles and runs', async ({ onTestFinished }) => {
    const project = await Project.create('installed', { tarballs: [] });
    onTestFinished(() => project.remove());
    const specs = [...(await Promise.all(LIBRARIES.map(tarballOf))), ...ENGINES, ...PEERS.node];
    await succeed(
      project,
      'npx',
      '--yes',
      ...pinned('pnpm'),
      'add',
      '--save-dev',
      '--prefer-offline',
      ...specs,
    );

    await compileAndRun(project, ADAPTERS.map(adapterPackage));

    const args = ['--fail-on-skip', '--only=C,A', ...ADAPTERS.map(adapterPackage)];
    expect(await succeed(project, 'semantic-mocking-conformance', ...args)).toContain(' 0 failed, 0 skipped');

    expect(await project.read('pnpm-lock.yaml')).toContain('@semantic-mocking/adapter-sinon');
  });
});
