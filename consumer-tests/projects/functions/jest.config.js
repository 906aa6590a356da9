const { TRANSFORMER = 'babel-jest', INTERCEPT, ESM } = process.env;

// Old targets, so that each compiler also rewrites async functions and optional calls.
const options = {
  'ts-jest': {
    useESM: Boolean(ESM),
    tsconfig: {
      target: 'es2016',
      module: ESM ? 'esnext' : 'commonjs',
      jsx: 'react-jsx',
      isolatedModules: true,
    },
  },
  '@swc/jest': {
    jsc: {
      target: 'es2016',
      parser: { syntax: 'typescript', tsx: true },
      transform: { react: { runtime: 'automatic' } },
    },
  },
  'babel-jest': {
    presets: [
      ['@babel/preset-env', { targets: { node: '6.5' } }],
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
  testMatch: [ESM ? '<rootDir>/test/*.test.ts' : '<rootDir>/test/*.{test,jest}.ts'],
  modulePathIgnorePatterns: ['<rootDir>/build'],
  moduleNameMapper: { '^(\\.\\.?/(?:src/)?[\\w-]+)\\.js$': '$1' },
  cacheDirectory: '<rootDir>/node_modules/.cache/jest',
  collectCoverageFrom: ['src/ordinary.ts'],
  coverageReporters: ['json'],
};
