import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const root: string = fileURLToPath(new URL('../..', import.meta.url));

export interface Package {
  readonly folder: string;
  readonly manifest: {
    readonly name: string;
    readonly private?: boolean;
    readonly exports: Readonly<Record<string, string | { readonly import: { readonly types: string } }>>;
  };
}

/** The packages of the workspace that get a tarball. The root package is installed from git instead. */
export function publishablePackages(): Package[] {
  return [join(root, 'packages'), root]
    .flatMap(parent => readdirSync(parent).map(name => join(parent, name)))
    .filter(folder => existsSync(join(folder, 'package.json')) && existsSync(join(folder, 'src')))
    .map(folder => ({
      folder,
      manifest: JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Package['manifest'],
    }))
    .filter(({ manifest }) => manifest.private !== true);
}

/** Builds into `<stage>/dist`, and so never empties a package's own `dist` while something else is reading it. */
export async function buildInto(stage: string, { folder }: Package): Promise<void> {
  const args = [join(root, 'tooling/build.mjs'), join(stage, 'dist')];
  await promisify(execFile)(process.execPath, args, { cwd: folder });
}
