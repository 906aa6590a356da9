import { fileURLToPath } from 'node:url';
import { dualBuild } from './tooling/build-options.mjs';

const abstractions = fileURLToPath(new URL('packages/abstractions/src/index.ts', import.meta.url));

const entry = {
  index: abstractions,
  sinon: 'packages/adapter-sinon/src/index.ts',
  jest: 'packages/adapter-jest/src/index.ts',
  tsmockito: 'packages/adapter-tsmockito/src/index.ts',
  vitest: 'packages/adapter-vitest/src/index.ts',
  node: 'packages/adapter-node/src/index.ts',
  conformance: 'conformance-tests/src/index.ts',
  'intercept/vite': 'packages/intercept/src/vite.ts',
  'intercept/jest': 'packages/intercept/src/jest.ts',
  'intercept/register': 'packages/intercept/src/register.ts',
  'intercept/hooks': 'packages/intercept/src/hooks.ts',
  'intercept/runtime-text': 'packages/intercept/src/runtime-text.ts',
  'intercept/required': 'packages/intercept/src/required.ts',
};

/** Messages and TSDoc name the single packages, which whoever has installed this one cannot import. */
const ownNames = {
  name: 'own-names',
  renderChunk: code => code.replace(/@semantic-mocking\/(?:adapter-|(?=intercept))/g, 'semantic-mocking/'),
};

// The all-in-one package. npm builds it during an install from git, where no workspace is linked.
const [esm, cjs] = dualBuild({
  entry,
  alias: { '@semantic-mocking/abstractions': abstractions },
  plugins: [ownNames],
});

// The commands await at their top level, which CommonJS cannot.
export default [
  { ...esm, entry: { ...entry, 'conformance-cli': 'conformance-tests/src/cli.ts' } },
  cjs,
  // A build of its own shares no chunk with the library, whose users so load none of it.
  { ...esm, entry: { 'migrate-cli': 'packages/migrate/src/cli.ts' }, dts: false, plugins: [] },
];
