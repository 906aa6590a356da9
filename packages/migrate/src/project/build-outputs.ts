import { dirname, posix } from 'node:path';
import { isInstalled, isWithin, realPath } from '../files/paths.ts';
import type { Config } from './config.ts';
import type { Configs } from './configs.ts';

const OUTPUT = /\.(?:d\.([cm]?)ts|([cm]?)jsx?)$/;

/** The source that the project compiles to this path, whether or not it has been built. */
export function sourceOfOutput(path: string, configs: Configs): string | undefined {
  const extension = OUTPUT.exec(path);
  if (!extension) return undefined;
  const output = realPath(path);
  if (isInstalled(output)) return undefined;
  const format = extension[1] ?? extension[2];
  const extensions = format ? [`.${format}ts`, `.${format}js`] : ['.ts', '.tsx', '.js', '.jsx'];
  for (const config of configs.emittingInto(dirname(output))) {
    const stems = sourceStemsOf(output.replace(OUTPUT, ''), config);
    const source = stems
      .flatMap(stem => extensions.map(ending => stem + ending))
      .find(file => config.files.has(file));
    if (source && source !== output) return source;
  }
  return undefined;
}

/** Whether the compiler wrote this file: beside its source, or into an output folder, where the source may be gone. */
export function isBuildOutput(file: string, configs: Configs): boolean {
  const { files } = configs.of(file);
  if (!OUTPUT.test(file) || files.has(file)) return false;
  const besideIt = ['.$2ts', '.tsx'].map(extension => file.replace(OUTPUT, extension));
  return (
    besideIt.some(source => files.has(source)) ||
    configs
      .emittingInto(dirname(file))
      .some(({ options, folder }) => options.outDir !== undefined && !isWithin(options.outDir, folder))
  );
}

function sourceStemsOf(output: string, config: Config): string[] {
  const { outDir, declarationDir, rootDir } = config.options;
  // Without `rootDir`, the root depends on the version of TypeScript.
  const roots = rootDir === undefined ? [config.folder, commonFolderOf(config.files)] : [rootDir];
  return [outDir, declarationDir]
    .filter(target => target !== undefined)
    .filter(target => isWithin(target, output))
    .flatMap(target => roots.map(root => posix.join(root, output.slice(target.length))));
}

function commonFolderOf(files: ReadonlySet<string>): string {
  let common: string | undefined;
  for (const file of files) {
    if (/\.d\.[cm]?ts$/.test(file)) continue;
    common ??= dirname(file);
    while (!isWithin(common, file) && dirname(common) !== common) common = dirname(common);
  }
  return common ?? '';
}
