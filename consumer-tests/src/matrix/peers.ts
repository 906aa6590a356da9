import { readFileSync } from 'node:fs';
import { ADAPTERS, inCheckout } from '../checkout.ts';

// The versions come from the adapters' peer ranges, so no range can claim more than the matrix tests.

const RANGES = new Map(
  ADAPTERS.flatMap(adapter => {
    const manifest = readFileSync(inCheckout(`packages/adapter-${adapter}/package.json`), 'utf8');
    return Object.entries(
      (JSON.parse(manifest) as { peerDependencies: Record<string, string> }).peerDependencies,
    );
  }),
);

/** Jest is released together with its engine. */
function alternativesOf(name: string): string[] {
  return RANGES.get(name === 'jest' ? 'jest-mock' : name)!.split(' || ');
}

/** The first version of each package's range, or of a later `||` alternative in it. */
export function oldest(names: readonly string[], alternative = 0): string[] {
  return names.map(name => `${name}@${/\d+\.\d+\.\d+/.exec(alternativesOf(name)[alternative]!)![0]}`);
}

/** Only the last alternative: given all, npm would prefer a version for the Node that it runs on. */
export function newest(names: readonly string[]): string[] {
  return names.map(name => `${name}@${alternativesOf(name).at(-1)}`);
}

export const JEST: readonly string[] = ['jest', 'jest-mock'];
export const VITEST: readonly string[] = ['vitest', '@vitest/spy'];
export const ALL_ENGINES: readonly string[] = [
  'sinon',
  '@types/sinon',
  'jest-mock',
  'ts-mockito',
  '@vitest/spy',
];
