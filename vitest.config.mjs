import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const fromRoot = path => fileURLToPath(new URL(path, import.meta.url));
const { paths } = JSON.parse(readFileSync(fromRoot('tsconfig.json'), 'utf8')).compilerOptions;

export default {
  // Workspace packages resolve to their sources, so these tests need no build and Stryker's mutants reach them.
  resolve: {
    alias: Object.fromEntries(Object.entries(paths).map(([name, [source]]) => [name, fromRoot(source)])),
  },
  test: {
    include: ['packages/*/test/**/*.test.ts', '{conformance-tests,tooling}/test/**/*.test.ts'],
    testTimeout: 60_000,
    // The default leaves a core free, which on two is half of them.
    maxWorkers: '100%',
  },
};
