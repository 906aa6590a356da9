import manifest from '../../package.json' with { type: 'json' };
import type { InterceptOptions } from '../files/options.ts';
import { functionPrelude } from './function-runtime.ts';
import { aroundUse } from './function-wraps.ts';
import { aroundCallee, PRELUDE } from './runtime.ts';

/** All that decides the output for a given file, for the keys of the runners' caches. */
export function fingerprint({ include, exclude, functions }: InterceptOptions): string {
  const forFunctions = functions ? [functionPrelude(), aroundUse({ kind: 'owner' }, '')] : [];
  return JSON.stringify([manifest.version, PRELUDE, aroundCallee(''), include, exclude, ...forFunctions]);
}
