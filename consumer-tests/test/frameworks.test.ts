import { afterAll, beforeAll, expect, it } from 'vitest';
import { Project } from '../src/project.ts';
import { pinned } from '../src/versions.ts';

let project: Project;

beforeAll(async () => {
  project = await Project.create('frameworks', {
    tarballs: ['abstractions', 'adapter-sinon', 'intercept'],
    packages: [
      ...pinned('@babel/core', '@babel/preset-env', 'jest', 'sinon', 'vitest'),
      ...['next@16', 'react@19', 'react-dom@19'],
      ...['common', 'compiler', 'compiler-cli', 'core', 'platform-browser'].map(
        name => `@angular/${name}@21`,
      ),
      ...['jest-preset-angular@17', 'rxjs@7', 'typescript@5.9'],
      ...['@vitejs/plugin-vue@6', '@vue/vue3-jest@29', 'vue@3'],
      ...['jest-environment-jsdom@30', 'jsdom@26'],
    ],
    // @vue/vue3-jest names Jest 29.
    ignoresPeers: true,
  });
});

afterAll(() => project?.remove());

const jest = (folder: string, env?: NodeJS.ProcessEnv) =>
  project.run('jest', ['--runInBand', '--config', `${folder}/jest.config.js`], env);

it.each(['next', 'angular', 'vue'])('spies on a function in %s under Jest', async folder => {
  const { exitCode, output } = await jest(folder, { NEXT_TELEMETRY_DISABLED: '1' });
  expect(exitCode, output).toBe(0);
});

it('spies on a function in Vue under Vitest', async () => {
  const { output } = await project.run('vitest', ['run', '--root', 'vue']);
  expect(output).toContain('Tests  2 passed');
});

it('refuses never while Vue files go to a transformer that is not wrapped', async () => {
  const { output } = await jest('vue', { COMPONENTS: 'unwrapped' });
  expect(output).toContain(
    "MockUsageError: Machine.vue was not rewritten: the entry '\\.vue$' of Jest's transform takes it.",
  );
  expect(output).toContain('2 failed');
});
