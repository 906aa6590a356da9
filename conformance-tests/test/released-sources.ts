import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type * as today from '@semantic-mocking/abstractions';
import { afterAll } from 'vitest';

export type Library = typeof today;

const root = join(import.meta.dirname, '../..');
const unpacked = join(root, 'conformance-tests/.released');

/** Imports the `index.ts` of a folder as it was at a commit. */
export async function importAt<Module>(commit: string, path: string): Promise<Module> {
  mkdirSync(unpacked, { recursive: true });
  const folder = mkdtempSync(join(unpacked, `${commit}-`));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  execFileSync('tar', ['-x', '-C', folder], { input: archiveOf(commit, path) });
  return (await import(join(folder, 'index.ts'))) as Module;
}

/** Copies of the core share their state through a global, which each of these must not find. */
export async function coreAt(commit: string): Promise<Library> {
  const stores = Object.getOwnPropertySymbols(globalThis)
    .filter(key => key.description?.startsWith('@semantic-mocking/shared/'))
    .map(key => [key, Reflect.get(globalThis, key)] as const);
  for (const [key] of stores) Reflect.deleteProperty(globalThis, key);
  const library = await importAt<Library>(commit, 'packages/abstractions/src');
  for (const [key, store] of stores) Reflect.set(globalThis, key, store);
  return library;
}

function archiveOf(commit: string, path: string): Buffer {
  try {
    return execFileSync('git', ['archive', `${commit}:${path}`], { cwd: root, maxBuffer: 2 ** 26 });
  } catch (cause) {
    throw new Error(`This test needs commit ${commit}. In a shallow clone, run git fetch --unshallow.`, {
      cause,
    });
  }
}
