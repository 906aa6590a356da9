// Node runs this module on its loader thread, where it has no synchronous hooks. It is not part of the API.
import type { InitializeHook, LoadHook } from 'node:module';
import { createRewriter, rewriteLoaded, type Rewriter } from './node/rewriter.ts';
import type { Settings } from './node/settings.ts';

let rewrite: Rewriter;

export const initialize: InitializeHook<Settings> = settings => {
  rewrite = createRewriter(settings);
};

/** This hook is in the chain once more for each later loader. Only its outermost place sees the compiled code. */
const IS_INNER = Symbol('the transform runs further out');

export const load: LoadHook = async (url, context, next) => {
  if (IS_INNER in context) return next(url, context);
  const marked = { ...context, [IS_INNER]: true };
  return rewriteLoaded(rewrite, url, await next(url, marked));
};
