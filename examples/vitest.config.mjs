import { intercept } from '@semantic-mocking/intercept/vite';

const engine = process.env.ENGINE ?? 'sinon';

export default {
  root: import.meta.dirname,
  // Only nextInstance and spyOnFunction need it. The packages are linked here, not in node_modules.
  plugins: [intercept({ functions: true, exclude: '../packages' })],
  test: {
    // The first entry is all that picks the engine.
    setupFiles: [`@semantic-mocking/adapter-${engine}`, './test/setup.ts'],
    expect: { requireAssertions: true },
    include: ['test/*.test.ts', `test/native/${engine}.test.ts`],
  },
};
