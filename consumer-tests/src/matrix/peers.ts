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

const ENGINE_OF_RUNNER: Record<string, string> = { jest: 'jest-mock', vitest: '@vitest/spy' };

/** A runner is released together with its engine. */
function alternativesOf(name: string): string[] {
  return RANGES.get(ENGINE_OF_RUNNER[name] ?? name)!.split(' || ');
}

/** The first version of each package's range, or the first in it of one major version. */
export function oldest(names: readonly string[], major?: number): string[] {
  return names.map(name => {
    const alternative = alternativesOf(name).find(
      each => major === undefined || each.startsWith(`^${major}.`),
    );
    return `${name}@${/\d+\.\d+\.\d+/.exec(alternative!)![0]}`;
  });
}

/** Only the last alternative: given all, npm would prefer a version for the Node that it runs on. */
export function newest(names: readonly string[]): string[] {
  return names.map(name => `${name}@${alternativesOf(name).at(-1)}`);
}

/** The oldest with which the runner's features, and the types of `native`, are tested in full. */
export const OLDEST_IN_FULL: readonly string[] = [
  'sinon@17.0.1',
  '@types/sinon@17.0.3',
  'jest-mock@29.7.0',
  'ts-mockito@2.6.1',
  '@vitest/spy@3.0.0',
];

export const JEST: readonly string[] = ['jest', 'jest-mock'];
export const VITEST: readonly string[] = ['vitest', '@vitest/spy'];
export const ALL_ENGINES: readonly string[] = [
  'sinon',
  '@types/sinon',
  'jest-mock',
  'ts-mockito',
  '@vitest/spy',
];
