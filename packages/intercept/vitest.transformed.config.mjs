import unitTests from '../../vitest.config.mjs';
import { intercept } from './src/vite.ts';

// The repository's unit tests, with every `new` in them and in the packages' sources rewritten.
export default {
  ...unitTests,
  plugins: [intercept()],
  test: { ...unitTests.test, setupFiles: ['packages/intercept/test/require-transform.ts'] },
};
