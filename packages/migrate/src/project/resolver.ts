import { extname } from 'node:path';
import { ts } from 'ts-morph';
import { readText } from '../files/originals.ts';
import { isInstalled, realPath } from '../files/paths.ts';
import { sourceOfOutput } from './build-outputs.ts';
import type { Config } from './config.ts';
import type { Configs } from './configs.ts';
import { memoize } from './memoize.ts';

/** Finds the file behind an import, by the options of the importing file's config. */
export type Resolve = (
  specifier: string,
  importer: string,
  config: Config,
  mode?: ts.ResolutionMode,
) => ts.ResolvedModuleFull | undefined;

/** Imports of the project's own build output lead to its sources, where a mock can be followed. */
export function createResolver(configs: Configs): Resolve {
  const onDisk: ts.ModuleResolutionHost = { ...ts.sys, readFile: readText, realpath: realPath };
  const sourceOf = memoize((path: string) => sourceOfOutput(path, configs));
  const asIfBuilt: ts.ModuleResolutionHost = {
    ...onDisk,
    fileExists: path => ts.sys.fileExists(path) || sourceOf(path) !== undefined,
    directoryExists: memoize((path: string) => {
      if (ts.sys.directoryExists(path)) return true;
      const folder = realPath(path);
      return !isInstalled(`${folder}/`) && configs.emittingInto(folder).length > 0;
    }),
  };

  const attemptsOf = memoize(({ options, folder }: Config) => {
    // Test runners take more than the compiler does, such as an import without its extension.
    const lenient = {
      ...options,
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    };
    return [
      { options, host: onDisk },
      { options: lenient, host: asIfBuilt },
    ].map(attempt => ({
      ...attempt,
      cache: ts.createModuleResolutionCache(folder, name => name, attempt.options),
    }));
  });

  return (specifier, importer, config, mode) => {
    for (const { options, host, cache } of attemptsOf(config)) {
      const found = ts.resolveModuleName(
        specifier,
        importer,
        options,
        host,
        cache,
        undefined,
        mode,
      ).resolvedModule;
      if (!found) continue;
      if (isInstalled(found.resolvedFileName)) return found;
      const source = sourceOf(found.resolvedFileName);
      return {
        resolvedFileName: source ?? realPath(found.resolvedFileName),
        extension: source ? extname(source) : found.extension,
        isExternalLibraryImport: false,
      };
    }
    return undefined;
  };
}
