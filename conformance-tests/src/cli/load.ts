import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { NativeDriver } from '../native-driver.ts';
import { isAdapter } from '../run.ts';
import { placesOfLoadError } from './location.ts';
import type { Subject } from './results.ts';

interface Exports {
  readonly adapter?: unknown;
  readonly nativeDriver?: NativeDriver;
  readonly default?: Exports;
}

/** Adapters of one name are told apart by their modules, and a module that is given twice by its place. */
export async function loadAdapters(specifiers: readonly string[]): Promise<Subject[]> {
  const loaded = await Promise.all(specifiers.map(loadAdapter));
  const names = loaded.map(({ adapter }) => adapter.name);
  const labels = tellApart(
    tellApart(names, index => specifiers[index]!),
    index => String(index + 1),
  );
  return loaded.map((subject, index) => ({ ...subject, label: labels[index]! }));
}

function tellApart(names: readonly string[], detailAt: (index: number) => string): string[] {
  return names.map((name, index) =>
    names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} (${detailAt(index)})`,
  );
}

/** Loads a file, or a package as the working directory sees it. */
async function loadAdapter(specifier: string): Promise<Omit<Subject, 'label'>> {
  const moduleUrl = locate(specifier);
  let loaded: Exports;
  try {
    loaded = (await import(moduleUrl)) as Exports;
  } catch (error) {
    const places = placesOfLoadError(error, moduleUrl).map(place => `    ${place}`);
    const help =
      places.length > 0
        ? places
        : ['Give the path of a JavaScript file, or the name of an installed package.'];
    throw new Error([`Cannot load ${specifier}: ${String(error)}`, ...help].join('\n'), { cause: error });
  }
  // Node does not always find the names that a CommonJS module exports.
  const adapter = [loaded.adapter, loaded.default?.adapter, loaded.default].find(isAdapter);
  if (adapter) return { adapter, moduleUrl, driver: loaded.nativeDriver ?? loaded.default?.nativeDriver };
  throw new Error(
    `${specifier} is no adapter.\nIt must export \`adapter\`, an object with a name and createSpy.`,
  );
}

function locate(specifier: string): string {
  if (/\.[cm]?[jt]s$/.test(specifier) && existsSync(specifier)) return pathToFileURL(resolve(specifier)).href;
  try {
    return pathToFileURL(createRequire(join(process.cwd(), 'index.js')).resolve(specifier)).href;
  } catch {
    return resolveImport(specifier) || specifier;
  }
}

/** For a package that only `import` can load. Node resolves an import from the working directory only for `--eval`. */
function resolveImport(specifier: string): string {
  const script = `process.stdout.write(import.meta.resolve(${JSON.stringify(specifier)}))`;
  return spawnSync(process.execPath, ['--input-type=module', '--eval', script], { encoding: 'utf8' }).stdout;
}
