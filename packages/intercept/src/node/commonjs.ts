import Module from 'node:module';
import { isAbsolute } from 'node:path';
import type { Rewriter } from './rewriter.ts';

interface Compiling {
  _compile: (this: unknown, code: string, file: string, ...rest: unknown[]) => unknown;
}

/** Require hooks, such as those of tsx and Babel, all end in `_compile`, whichever was loaded first. */
export function rewriteCommonJs(rewrite: Rewriter): void {
  const prototype = Module.prototype as unknown as Compiling;
  const compile = prototype._compile;
  prototype._compile = function (code, file, ...rest) {
    const rewritten = typeof file === 'string' && isAbsolute(file) ? rewrite(code, file) : undefined;
    return compile.call(this, rewritten ?? code, file, ...rest);
  };
}
