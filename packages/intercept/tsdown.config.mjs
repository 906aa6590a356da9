import { dualBuild } from '../../tooling/build-options.mjs';

export default dualBuild({
  entry: [
    'src/vite.ts',
    'src/jest.ts',
    'src/register.ts',
    'src/hooks.ts',
    'src/required.ts',
    'src/runtime-text.ts',
  ],
  banner: undefined,
});
