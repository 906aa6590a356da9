import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkOptions, setupError, type InterceptOptions } from '../files/options.ts';

export interface Settings {
  readonly root: string;
  readonly options: InterceptOptions;
}

const FIELD = 'semanticMockingIntercept';

/** `--import` takes no arguments, so the options are a field of the nearest package.json. */
export function settingsFor(folder: string): Settings {
  for (let root = folder; ; root = dirname(root)) {
    const manifest = join(root, 'package.json');
    if (existsSync(manifest)) return { root, options: checkOptions(read(manifest)[FIELD]) };
    if (root === dirname(root)) return { root: folder, options: {} };
  }
}

function read(manifest: string): Record<string, unknown> {
  try {
    return JSON.parse(new TextDecoder().decode(readFileSync(manifest))) as Record<string, unknown>;
  } catch (cause) {
    throw setupError(
      `${manifest} cannot be read as JSON.`,
      `Correct it: its "${FIELD}" holds the options.`,
      cause,
    );
  }
}
