import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const fromRoot = path => fileURLToPath(new URL(path, import.meta.url));
const { paths } = JSON.parse(readFileSync(fromRoot('tsconfig.json'), 'utf8')).compilerOptions;
const CORE = 'packages/abstractions/test/{core,features}';
const TESTS = '{packages/*,conformance-tests,tooling}/test';
/** `npm test` leaves these to `npm run test:slow`. */
const SLOW = `${TESTS}/**/*.slow.test.ts`;

export const coreTests = {
  name: 'core',
  include: [`${CORE}/**/*.test.ts`],
  isolate: false,
  setupFiles: ['packages/abstractions/test/support/fresh-library.ts'],
};

export default {
  // Workspace packages resolve to their sources, so these tests need no build.
  resolve: {
    alias: Object.fromEntries(Object.entries(paths).map(([name, [source]]) => [name, fromRoot(source)])),
  },
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: 'workspace',
          include: [`${TESTS}/**/*.test.ts`],
          exclude: [`${CORE}/**`, SLOW],
        },
      },
      { extends: true, test: { ...coreTests, exclude: [SLOW] } },
      { extends: true, test: { name: 'slow', include: [SLOW] } },
    ],
    testTimeout: 60_000,
    // The default leaves a core free, which on two is half of them.
    maxWorkers: '100%',
  },
};
