export default {
  root: import.meta.dirname,
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'src/global-setup.ts',
    testTimeout: 180_000,
    hookTimeout: 600_000,
  },
};
