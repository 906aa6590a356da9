import { dirname, posix } from 'node:path';
import { isWithin, namesIn } from '../files/paths.ts';
import { defaultConfig, readConfig, type Config } from './config.ts';
import { packageFolderOf, projectFoldersUpFrom } from './manifests.ts';
import { memoize } from './memoize.ts';

/** Finds the configs of a run, and reads each once. */
export interface Configs {
  /** The config that includes a file. For a file that none includes, the nearest. */
  readonly of: (file: string) => Config;
  /** The configs that compile into a folder, or into one above it. */
  readonly emittingInto: (folder: string) => readonly Config[];
}

const CONFIG_NAME = /^[tj]sconfig(?:[.-].+)?\.json$/;
const BY_PREFERENCE = [/^tsconfig\.json$/, /test|spec/, /^jsconfig\.json$/, /./];

/** `chosen` is the config of `--project`. It holds for the files in `named`, and for those that it includes. */
export function discoverConfigs(
  cwd: string,
  named: ReadonlySet<string>,
  chosen: string | undefined,
): Configs {
  const read = memoize(readConfig);
  const standIn = memoize(defaultConfig);

  function withReferences(paths: readonly string[]): Config[] {
    const found = new Set(paths.map(read));
    for (const { references } of found) for (const path of references) found.add(read(path));
    return [...found];
  }

  const inFolder = memoize((folder: string) => withReferences(configFilesIn(folder)));
  const foldersAbove = memoize(projectFoldersUpFrom);
  const ofChoice = withReferences(chosen === undefined ? [] : [chosen]);

  function of(file: string): Config {
    const includesFile = ({ files }: Config): boolean => files.has(file);
    const choice = ofChoice.find(includesFile) ?? (named.has(file) ? nearest(ofChoice, file) : undefined);
    if (choice) return choice;
    const folders = foldersAbove(dirname(file));
    for (const folder of folders) {
      // A broken config may well have been meant to include the file.
      const candidates = inFolder(folder);
      const owner = candidates.find(includesFile) ?? candidates.slice(0, 1).find(({ problem }) => problem);
      if (owner) return owner;
    }
    const fallback = packageFolderOf(dirname(file)) ?? (isWithin(cwd, file) ? cwd : dirname(file));
    return (
      nearest(folders.map(inFolder).find(configs => configs.length > 0) ?? [], file) ?? standIn(fallback)
    );
  }

  function emittingInto(folder: string): Config[] {
    return [...new Set(foldersAbove(folder).flatMap(inFolder))].filter(({ options, files }) => {
      const targets = [options.outDir, options.declarationDir].filter(target => target !== undefined);
      return files.size > 0 && targets.some(target => isWithin(target, folder));
    });
  }

  return { of: memoize(of), emittingInto: memoize(emittingInto) };
}

/** A config that only lists references has no options to lend. */
function nearest(configs: readonly Config[], file: string): Config | undefined {
  return configs.find(({ files, folder }) => files.size > 0 && isWithin(folder, file)) ?? configs[0];
}

function configFilesIn(folder: string): string[] {
  const rank = (name: string): number => BY_PREFERENCE.findIndex(pattern => pattern.test(name));
  return namesIn(folder)
    .filter(name => CONFIG_NAME.test(name))
    .toSorted((a, b) => rank(a) - rank(b))
    .map(name => posix.join(folder, name));
}
