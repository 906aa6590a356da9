// Vitest leaves `require` to Node, so its files load this one to have what they require rewritten too. It is not part of the API.
import { rewriteCommonJs } from './node/commonjs.ts';
import { createRewriter } from './node/rewriter.ts';
import type { Settings } from './node/settings.ts';

let isHooked = false;

export function hook(settings: Settings): void {
  if (!isHooked) rewriteCommonJs(createRewriter(settings));
  isHooked = true;
}
