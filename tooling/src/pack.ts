// Usage: pack.ts [folder]. Writes a tarball of every publishable package, by default to artifacts/.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { copyFile, mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const run = promisify(execFile);
const root = fileURLToPath(new URL('../..', import.meta.url));
const destination = resolve(process.argv[2] ?? join(root, 'artifacts'));

async function manifestOf(folder: string): Promise<Record<string, unknown>> {
  return JSON.parse(await readFile(join(folder, 'package.json'), 'utf8')) as Record<string, unknown>;
}

async function isPublishable(folder: string): Promise<boolean> {
  if (!existsSync(join(folder, 'package.json')) || !existsSync(join(folder, 'src'))) return false;
  return (await manifestOf(folder))['private'] !== true;
}

async function foldersIn(parent: string): Promise<string[]> {
  return (await readdir(parent)).map(name => join(parent, name));
}

/** Builds in a folder of its own, so that packing never empties a `dist` that something else is reading. */
async function pack(folder: string): Promise<string> {
  const stage = await mkdtemp(join(tmpdir(), 'semantic-mocking-pack-'));
  try {
    await run(join(root, 'node_modules/.bin/tsdown'), ['--out-dir', join(stage, 'dist')], { cwd: folder });
    // Both fields mean something only inside the workspace.
    const manifest = { ...(await manifestOf(folder)), devDependencies: undefined, scripts: undefined };
    await writeFile(join(stage, 'package.json'), `${JSON.stringify(manifest, undefined, 2)}\n`);
    await copyFile(join(root, 'LICENSE'), join(stage, 'LICENSE'));
    const readme = join(folder, 'README.md');
    if (existsSync(readme)) await copyFile(readme, join(stage, 'README.md'));
    const packed = await run('npm', ['pack', '--loglevel=error', '--pack-destination', destination], {
      cwd: stage,
    });
    return join(destination, packed.stdout.trim());
  } finally {
    await rm(stage, { recursive: true, force: true });
  }
}

await mkdir(destination, { recursive: true });
for (const folder of [...(await foldersIn(join(root, 'packages'))), ...(await foldersIn(root))]) {
  if (await isPublishable(folder)) console.log(await pack(folder));
}
