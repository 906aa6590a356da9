import type { LoadFnOutput } from 'node:module';
import { fileURLToPath } from 'node:url';
import { createFilter } from '../files/filter.ts';
import { transformWithMapComment } from '../transform/map-comment.ts';
import { mayConstruct } from '../transform/transform.ts';
import type { Settings } from './settings.ts';

/** Gives the code to run for a file, or `undefined` to run it as it is. */
export type Rewriter = (source: string | ArrayBuffer | NodeJS.TypedArray, file: string) => string | undefined;

export function createRewriter({ options, root }: Settings): Rewriter {
  const standingOf = createFilter(options, root);
  const { functions } = options;
  const decoder = new TextDecoder();
  return (source, file) => {
    if (standingOf(file) !== 'included' || /\.(?:json|wasm|node)$/.test(file)) return undefined;
    const code = typeof source === 'string' ? source : decoder.decode(source);
    if (!functions && !mayConstruct(code)) return undefined;
    return transformWithMapComment({ code }, file, { callees: true, prelude: false, functions })?.code;
  };
}

/** The body of a `load` hook, synchronous or not. CommonJS without a source is compiled later, and caught there. */
export function rewriteLoaded(rewrite: Rewriter, url: string, loaded: LoadFnOutput): LoadFnOutput {
  const isScript = /^(?:module|commonjs)/.test(loaded.format ?? 'commonjs');
  if (!isScript || !loaded.source || !url.startsWith('file:')) return loaded;
  const source = rewrite(loaded.source, fileURLToPath(url));
  return source === undefined ? loaded : { ...loaded, source };
}
