// Node runs this module on its loader thread, where it has no synchronous hooks. It is not part of the API.
import type { InitializeHook, LoadHook } from 'node:module';
import { createRewriter, rewriteLoaded, type Rewriter } from './node/rewriter.ts';
import type { Settings } from './node/settings.ts';

let rewrite: Rewriter;

export const initialize: InitializeHook<Settings> = settings => {
  rewrite = createRewriter(settings);
};

export const load: LoadHook = async (url, context, next) =>
  rewriteLoaded(rewrite, url, await next(url, context));
