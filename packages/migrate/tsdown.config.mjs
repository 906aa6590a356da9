import { dualBuild } from '../../tooling/build-options.mjs';

// A command, with nothing to import: one format, and no types.
const [esm] = dualBuild({ entry: 'src/cli.ts', dts: false, banner: undefined });

export default esm;
