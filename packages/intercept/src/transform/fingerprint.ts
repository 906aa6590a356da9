import manifest from '../../package.json' with { type: 'json' };
import type { InterceptOptions } from '../files/options.ts';
import { aroundCallee, PRELUDE } from './runtime.ts';

/** All that decides the output for a given file, for the keys of the runners' caches. */
export function fingerprint({ include, exclude }: InterceptOptions): string {
  return JSON.stringify([manifest.version, PRELUDE, aroundCallee(''), include, exclude]);
}
