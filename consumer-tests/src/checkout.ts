import { fileURLToPath } from 'node:url';

/** The absolute path of something in this repository. */
export function inCheckout(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

export const ADAPTERS = ['sinon', 'jest', 'tsmockito', 'vitest', 'node'] as const;

/** What follows `adapter-` in a package's name. */
export type AdapterName = (typeof ADAPTERS)[number];

/** The packages that tests import, without the scope. */
export const LIBRARIES: readonly string[] = [
  'abstractions',
  'conformance',
  ...ADAPTERS.map(name => `adapter-${name}`),
];
