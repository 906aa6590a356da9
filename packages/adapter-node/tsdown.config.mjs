import { dualBuild } from '../../tooling/build-options.mjs';

export default dualBuild();
