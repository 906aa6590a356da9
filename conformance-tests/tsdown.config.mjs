import { dualBuild } from '../tooling/build-options.mjs';

const [esm, cjs] = dualBuild();

export default [{ ...esm, entry: ['src/index.ts', 'src/cli.ts'] }, cjs];
