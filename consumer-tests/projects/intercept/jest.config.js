const { PATTERN = '\\.ts$', TRANSFORMER = 'babel-jest', INTERCEPT, EXCLUDE, ESM } = process.env;

// ES2016 has no async functions, so each compiler adds helpers that construct promises.
const options = {
  'ts-jest': {
    useESM: Boolean(ESM),
    tsconfig: { target: 'es2016', lib: ['es2022'], types: ['node'], strict: true, skipLibCheck: true },
  },
  '@swc/jest': { jsc: { target: 'es2016', parser: { syntax: 'typescript' } } },
  'babel-jest': {
    presets: [['@babel/preset-env', { targets: { node: '6.5' } }], '@babel/preset-typescript'],
  },
};
const transformer = [TRANSFORMER, options[TRANSFORMER]];
const exclude = EXCLUDE ?? ['<rootDir>/src/excluded.ts', 'test/lone.test.ts'];

export default {
  transform: {
    [PATTERN]:
      INTERCEPT === 'off' ? transformer : ['@semantic-mocking/intercept/jest', { transformer, exclude }],
  },
  extensionsToTreatAsEsm: ESM ? ['.ts'] : [],
  testMatch: ['<rootDir>/test/*.{test,jest}.ts'],
  modulePathIgnorePatterns: ['<rootDir>/build'],
  moduleNameMapper: { '^(\\.\\.?/(?:src/)?\\w+)\\.js$': '$1' },
  cacheDirectory: '<rootDir>/node_modules/.cache/jest',
  collectCoverageFrom: ['src/ordinary.ts'],
  coverageReporters: ['json'],
};
