const { TRANSFORMER = 'babel-jest', INTERCEPT, ESM, TARGET = 'old', ORACLE } = process.env;
const target = TARGET === 'old' ? 'es2016' : 'es2022';

// With an old target, each compiler also rewrites async functions and optional calls.
const options = {
  'ts-jest': {
    useESM: Boolean(ESM),
    tsconfig: {
      target,
      module: ESM ? 'esnext' : 'commonjs',
      jsx: 'react-jsx',
      isolatedModules: true,
    },
  },
  '@swc/jest': {
    jsc: {
      target,
      parser: { syntax: 'typescript', tsx: true },
      transform: { react: { runtime: 'automatic' } },
    },
  },
  'babel-jest': {
    presets: [
      ['@babel/preset-env', { targets: { node: TARGET === 'old' ? '6.5' : 'current' } }],
      ['@babel/preset-react', { runtime: 'automatic' }],
      '@babel/preset-typescript',
    ],
  },
};
const transformer = [TRANSFORMER, options[TRANSFORMER]];
const settings = { transformer, functions: INTERCEPT !== 'without the option', exclude: 'src/excluded.ts' };

export default {
  transform: {
    '\\.tsx?$': INTERCEPT === 'off' ? transformer : ['@semantic-mocking/intercept/jest', settings],
    '\\.cjs$': ['@semantic-mocking/intercept/jest', { functions: true }],
  },
  extensionsToTreatAsEsm: ESM ? ['.ts', '.tsx'] : [],
  testMatch: ORACLE
    ? ['<rootDir>/oracle/*.oracle.ts']
    : [ESM ? '<rootDir>/test/*.test.ts' : '<rootDir>/test/*.{test,jest}.ts'],
  modulePathIgnorePatterns: ['<rootDir>/build'],
  moduleNameMapper: { '^(\\.\\.?/(?:src/|test/)?[\\w-]+)\\.js$': '$1' },
  cacheDirectory: '<rootDir>/node_modules/.cache/jest',
  collectCoverageFrom: ['src/ordinary.ts'],
  coverageReporters: ['json'],
  testTimeout: 120_000,
};
