import type { SupportedEngine } from '../../contracts/adapter.ts';
import { nodeModule } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { unlessUnseen } from '../runtime/unseen.ts';

interface NodeModuleApi {
  createRequire(from: string): (path: string) => unknown;
}

/** An older engine is known to give wrong results, and a newer one is only untested. */
export function checkVersion({ name, from, oldest, newestMajor }: SupportedEngine): void {
  // Unknown in a browser, in a bundle, and where the engine hides its package.json.
  const version = unlessUnseen(installedVersion, name, from);
  if (version === undefined) return;
  const supported = `${name} ${oldest} to ${newestMajor}.x`;
  if (sortable(version) < sortable(oldest)) {
    throw misuse(
      `This adapter supports ${supported}, but ${version} is installed.`,
      `Install a later version of ${name}, or choose the adapter of another engine.`,
    );
  }
  if (Number.parseInt(version, 10) <= newestMajor) return;
  (globalThis as { console?: { warn(text: string): void } }).console?.warn(
    `semantic-mocking: this adapter supports ${supported}, but ${version} is installed. ` +
      'Run semantic-mocking-conformance on the adapter to see whether that version gives the same results.',
  );
}

function installedVersion(name: string, from: string): string | undefined {
  const require = nodeModule<NodeModuleApi>('node:module')?.createRequire(from);
  return (require?.(`${name}/package.json`) as { version?: string } | undefined)?.version;
}

/** As text, `9.1.0` would come after `10.0.0`. */
function sortable(version: string): string {
  return version.replace(/\d+/g, number => number.padStart(10, '0'));
}
