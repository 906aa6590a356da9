import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { NativeDriver } from '../native-driver.ts';
import { isAdapter } from '../run.ts';
import type { Subject } from './results.ts';

interface Exports {
  readonly adapter?: unknown;
  readonly nativeDriver?: NativeDriver;
  readonly default?: Exports;
}

/** Loads a file, or a package as the working directory sees it. */
export async function loadAdapter(specifier: string): Promise<Subject> {
  let loaded: Exports;
  try {
    loaded = (await import(locate(specifier))) as Exports;
  } catch (error) {
    const reason = String(error).split('\n')[0];
    throw new Error(
      `Cannot load ${specifier}: ${reason}\nGive the path of a JavaScript file, or the name of an installed package.`,
      { cause: error },
    );
  }
  // Node does not always find the names that a CommonJS module exports.
  const adapter = [loaded.adapter, loaded.default?.adapter, loaded.default].find(isAdapter);
  if (adapter) return { adapter, driver: loaded.nativeDriver ?? loaded.default?.nativeDriver };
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
