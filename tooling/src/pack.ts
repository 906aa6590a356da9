// Usage: pack.ts [folder]. Writes a tarball of every publishable package, by default to artifacts/.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { copyFile, mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { buildInto, publishablePackages, root, type Package } from './packages.ts';

const destination = resolve(process.argv[2] ?? join(root, 'artifacts'));

async function pack(published: Package): Promise<string> {
  const stage = await mkdtemp(join(tmpdir(), 'semantic-mocking-pack-'));
  try {
    await buildInto(stage, published);
    // Both fields mean something only inside the workspace.
    const manifest = { ...published.manifest, devDependencies: undefined, scripts: undefined };
    await writeFile(join(stage, 'package.json'), `${JSON.stringify(manifest, undefined, 2)}\n`);
    await copyFile(join(root, 'LICENSE'), join(stage, 'LICENSE'));
    const readme = join(published.folder, 'README.md');
    if (existsSync(readme)) await copyFile(readme, join(stage, 'README.md'));
    const args = ['pack', '--loglevel=error', '--pack-destination', destination];
    const { stdout } = await promisify(execFile)('npm', args, { cwd: stage });
    return join(destination, stdout.trim());
  } finally {
    await rm(stage, { recursive: true, force: true });
  }
}

await mkdir(destination, { recursive: true });
for (const published of publishablePackages()) console.log(await pack(published));
