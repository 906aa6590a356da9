import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { realPath } from '../files/paths.ts';

/** The library's types as they come with the command, for a project that has not installed it yet. */
export function ownTypes(): string {
  const built = fileURLToPath(new URL('index.d.cts', import.meta.url));
  const inCheckout = fileURLToPath(new URL('../../../abstractions/src/index.ts', import.meta.url));
  return realPath(existsSync(built) ? built : inCheckout);
}
