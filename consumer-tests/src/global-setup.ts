import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { TARBALLS } from './project.ts';

/** Packs once for the run, into a folder that no other run shares. Set the variable to reuse tarballs. */
export async function setup(): Promise<(() => Promise<void>) | undefined> {
  if (process.env[TARBALLS]) return undefined;
  const folder = await mkdtemp(join(tmpdir(), 'semantic-mocking-tarballs-'));
  const pack = fileURLToPath(new URL('../../tooling/src/pack.ts', import.meta.url));
  await promisify(execFile)(process.execPath, ['--import', 'tsx', pack, folder]);
  process.env[TARBALLS] = folder;
  return () => rm(folder, { recursive: true, force: true });
}
