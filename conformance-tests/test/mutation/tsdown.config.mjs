import { globSync } from 'tinyglobby';

const TESTS = [
  'conformance-tests/test/mutation/cases.ts',
  'conformance-tests/test/{containers,frameworks,native,native-construction,real-*}.test.ts',
  'packages/abstractions/test/{core,features}/**/*.test.ts',
  'packages/abstractions/test/*.test.ts',
];

/** Both originals have a top-level await, which CommonJS lacks. */
const STAND_INS = [
  ['conformance-tests/test/engines.ts', 'conformance-tests/test/mutation/engines.ts'],
  ['adapter-vitest/src/runner.ts', 'adapter-vitest/src/runner.commonjs.ts'],
];

// CommonJS, because a file that is compiled once can then be evaluated anew for each mutant.
export default {
  cwd: process.cwd(),
  entry: Object.fromEntries(globSync(TESTS).map(path => [path.replace(/\.ts$/, ''), path])),
  outDir: 'bundle',
  format: 'cjs',
  target: 'es2022',
  dts: false,
  logLevel: 'error',
  inputOptions: { external: id => /^(?!@semantic-mocking|@oxc-project)[@a-z]/.test(id) },
  outputOptions: {
    dynamicImportInCjs: false,
    strict: true,
    // With any group, the bundler's helpers get a file of their own, and no test file has to load another.
    codeSplitting: { groups: [{ name: 'core', test: /abstractions.src/ }] },
  },
  plugins: [
    {
      name: 'stand-ins',
      async resolveId(source, importer) {
        const id = (await this.resolve(source, importer))?.id;
        const pair = STAND_INS.find(([original]) => id?.endsWith(original));
        return pair && id.replace(...pair);
      },
    },
  ],
};
