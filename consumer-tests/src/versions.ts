/** What `npm test` installs from the registry, by package name. */
export const PINNED = {
  '@babel/core': '7.29.20',
  '@babel/preset-env': '7.29.20',
  '@babel/preset-typescript': '7.29.17',
  '@jasminejs/reporters': '1.1.0',
  '@swc/core': '1.16.31',
  '@swc/jest': '0.2.39',
  '@types/jest': '30.0.0',
  '@types/node': '20.19.43',
  '@types/sinon': '22.0.2',
  '@vitest/spy': '4.1.12',
  jasmine: '6.3.0',
  jest: '30.5.2',
  'jest-mock': '30.5.2',
  mocha: '12.0.3',
  'mocha-each': '2.0.1',
  pnpm: '12.29.0',
  sinon: '22.1.0',
  'ts-jest': '29.4.15',
  'ts-mockito': '2.6.1',
  typescript: '6.0.3',
  vitest: '4.1.12',
} as const;

export type PinnedName = keyof typeof PINNED;

export function pinned(...names: PinnedName[]): string[] {
  return names.map(name => `${name}@${PINNED[name]}`);
}

export const ENGINES: readonly string[] = pinned(
  'sinon',
  '@types/sinon',
  'jest-mock',
  'ts-mockito',
  '@vitest/spy',
);
/** The runners that bring no engine, whose versions no peer range decides. */
export const PLAIN_RUNNERS: readonly string[] = pinned(
  'mocha',
  'mocha-each',
  'jasmine',
  '@jasminejs/reporters',
);
export const RUNNERS: readonly string[] = [...pinned('vitest', 'jest'), ...PLAIN_RUNNERS];
