import { dualBuild } from '../../tooling/build-options.mjs';

const [command] = dualBuild({ entry: 'src/cli.ts', dts: false });

// The command checks its output against these in a project that has not installed the library yet.
const [types] = dualBuild({
  entry: '../abstractions/src/index.ts',
  dts: { emitDtsOnly: true },
  outExtensions: () => ({ js: '.cjs', dts: '.d.cts' }),
});

export default [command, types];
