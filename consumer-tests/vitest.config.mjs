import { availableParallelism } from 'node:os';

export default {
  root: import.meta.dirname,
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'src/global-setup.ts',
    // Each test starts a runner or a compiler, which takes a core.
    maxConcurrency: availableParallelism(),
    maxWorkers: 2,
    testTimeout: 180_000,
    hookTimeout: 600_000,
  },
};
