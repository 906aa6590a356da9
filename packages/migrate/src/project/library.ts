import { declares, findInstalled } from './manifests.ts';

export const ALL_IN_ONE = 'semantic-mocking';
const CORE = '@semantic-mocking/abstractions';

/** What follows `adapter-` in a package's name. */
export type AdapterName = 'sinon' | 'jest' | 'vitest' | 'tsmockito' | 'node';

const ADAPTERS: readonly AdapterName[] = ['sinon', 'jest', 'vitest', 'tsmockito', 'node'];

/** The single package of an adapter. */
export function adapterPackage(adapter: AdapterName): string {
  return `@semantic-mocking/adapter-${adapter}`;
}

/** Whether a project lists a package, or has it through another. */
export function hasPackage(name: string, folder: string): boolean {
  return declares(name, folder) || findInstalled(name, folder) !== undefined;
}

/** The adapters that a project has as single packages. */
export function adaptersOf(folder: string): AdapterName[] {
  return ADAPTERS.filter(adapter => hasPackage(adapterPackage(adapter), folder));
}

/** The package that converted files in a folder import from. */
export function libraryOf(folder: string): string {
  const neutral = [CORE, ALL_IN_ONE];
  return (
    neutral.find(name => declares(name, folder)) ??
    neutral.find(name => findInstalled(name, folder)) ??
    // A strict package manager hides the core behind the adapter, which exports all of it.
    adaptersOf(folder).map(adapterPackage)[0] ??
    (hasPackage('@semantic-mocking/migrate', folder) ? CORE : ALL_IN_ONE)
  );
}
