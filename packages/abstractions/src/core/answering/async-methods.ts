import { isAsyncFunction } from '../runtime/builtins.ts';
import { codeOf } from '../source/code.ts';

/** Braces, and the helpers with which TypeScript, esbuild, SWC and Babel compile `async` for old targets. */
const TOKENS = /[{}]|\breturn\b[\w$.(, ]*?(?:__awaiter|__async|_async_to_generator|_asyncToGenerator)\b/g;
/** In an ES5 class from Babel, the method only hands over to a function of its own name. */
const HANDS_OVER = /^function ([\w$]+)\([^)]*\) \{\s*return\s+_\1\d*\.apply\(this,arguments\);\s*\}$/;

const verdicts = new WeakMap<Function, boolean>();

export function isAsyncMethod(method: Function): boolean {
  if (!verdicts.has(method)) verdicts.set(method, isAsyncFunction(method) || isCompiledAsync(codeOf(method)));
  return verdicts.get(method)!;
}

/** The helper counts only among the method's own statements, not in a function inside it. */
function isCompiledAsync(source: string): boolean {
  let depth = 0;
  for (const [token] of source.matchAll(TOKENS)) {
    if (token === '{') depth++;
    else if (token === '}') depth--;
    else if (depth === 1) return true;
  }
  return HANDS_OVER.test(source);
}
