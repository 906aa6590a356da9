import type { SupportedEngine } from '../../contracts/adapter.ts';
import { nodeModule } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';

interface NodeModuleApi {
  createRequire(from: string): (path: string) => unknown;
}

/** An older engine is known to give wrong results, and a newer one is only untested. */
export function checkVersion({ name, from, oldest, newestMajor }: SupportedEngine): void {
  const version = installedVersion(name, from);
  if (version === undefined) return;
  const supported = `${name} ${oldest} to ${newestMajor}.x`;
  if (isBefore(version, oldest)) {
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

/** Unknown in a browser, in a bundle, and where the engine hides its package.json. */
function installedVersion(name: string, from: string): string | undefined {
  try {
    const require = nodeModule<NodeModuleApi>('node:module')?.createRequire(from);
    return (require?.(`${name}/package.json`) as { version?: string } | undefined)?.version;
  } catch {
    return undefined;
  }
}

function isBefore(version: string, other: string): boolean {
  const [mine, theirs] = [version, other].map(each =>
    each.split('.', 3).map(part => Number.parseInt(part, 10)),
  );
  const differing = theirs!.findIndex((part, index) => part !== mine![index]);
  return differing >= 0 && mine![differing]! < theirs![differing]!;
}
