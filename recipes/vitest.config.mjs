const inDom = '**/{a-react-component,a-react-hook,a-callback-prop,an-angular-service}/*.test.{ts,tsx}';

export default {
  // The project is in a temporary folder, and in jsdom Vite would not follow its links to the library.
  server: { fs: { strict: false } },
  resolve: {
    alias: {
      'semantic-mocking/vitest': '@semantic-mocking/adapter-vitest',
      'semantic-mocking': '@semantic-mocking/abstractions',
    },
  },
  test: {
    globals: true,
    // The frameworks take far longer to load than the tests to run, so each is loaded once.
    isolate: false,
    maxWorkers: 1,
    testTimeout: 60_000,
    setupFiles: ['./test-setup.ts'],
    expect: { requireAssertions: true },
    projects: [
      { extends: true, test: { name: 'node', exclude: [inDom, 'node_modules'] } },
      {
        extends: true,
        test: { name: 'dom', include: [inDom], environment: 'jsdom', setupFiles: ['./dom-setup.ts'] },
      },
    ],
  },
};
