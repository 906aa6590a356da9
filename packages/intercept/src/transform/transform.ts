import MagicString from 'magic-string';
import type { NewExpression, Program } from 'oxc-parser';
import { calleeText } from './callee-text.ts';
import { CompilerMap, type Insertion, type SourceMap } from './compiler-map.ts';
import { newExpressionsIn, parse } from './parse.ts';
import { aroundCallee, LOOK_UP, PRELUDE } from './runtime.ts';

/** Code, with its map back to the source if it is not the source itself. */
export interface Code {
  readonly code: string;
  readonly map?: SourceMap | undefined;
}

/** What to do to a file. */
export interface Edits {
  /** Send the callee of each `new` through the look-up. */
  readonly callees: boolean;
  /** Start with the statement that sets up the realm, for hosts that have no other way into it. */
  readonly prelude: boolean;
}

/** What the helpers of TypeScript, Babel, SWC and esbuild construct. `P` is TypeScript's name for `Promise`. */
const HELPERS_CALLEE =
  /^(?:P|\(P ?\|\| ?\(P ?= ?Promise\)\)|Promise|Function|Array|(?:Weak)?(?:Map|Set)|(?:Type|Reference)?Error)$/;

/** A quick test that spares most files the parser. */
export function mayConstruct(code: string): boolean {
  return /\bnew\b/.test(code);
}

/** Gives `undefined` when there is nothing to change, or when the code does not parse, which is the host's to report. */
export function transform(
  { code, map }: Code,
  file: string,
  { callees, prelude }: Edits,
): { code: string; map: SourceMap } | undefined {
  const rewrites = callees && mayConstruct(code);
  const program = rewrites || prelude ? parse(code, file) : undefined;
  if (!program) return undefined;

  const compilerMap = map && new CompilerMap(code, map);
  const sites = rewrites ? newExpressionsIn(program).filter(site => isUsers(site, code, compilerMap)) : [];
  const insertions = [...(prelude ? preludeFor(program, code) : []), ...around(sites)];
  if (insertions.length === 0) return undefined;

  const edited = new MagicString(code);
  for (const { offset, text } of insertions) edited.appendLeft(offset, text);
  return {
    code: edited.toString(),
    map:
      compilerMap?.after(insertions) ??
      edited.generateMap({ source: file, includeContent: true, hires: 'boundary' }),
  };
}

/**
 * A compiler's `new Promise` for an `async` function must not take a `nextInstance(Promise)`. A gap in the
 * map alone proves nothing, as maps can be stale, and missing a user's `new` is the greater harm.
 */
function isUsers({ start, callee }: NewExpression, code: string, map: CompilerMap | undefined): boolean {
  const text = code.slice(callee.start, callee.end);
  if (callee.type === 'ParenthesizedExpression' && text.split(',', 1)[0]!.endsWith(`.${LOOK_UP}`))
    return false;
  return !map || !HELPERS_CALLEE.test(text) || map.hasOrigin(start);
}

/** In `new new A` both callees end at one offset, so the inner one is closed first. */
function around(outerFirst: readonly NewExpression[]): Insertion[] {
  return outerFirst.toReversed().flatMap(({ callee }) => {
    const [before, after] = aroundCallee(calleeText(callee));
    return [
      { offset: callee.start, text: before },
      { offset: callee.end, text: after },
    ];
  });
}

/** Directives must stay first, and a comment such as a coverage hint must stay with the statement after it. */
function preludeFor({ body }: Program, code: string): Insertion[] {
  if (body.length === 0) return [];
  const directive = body.findLast(
    node => node.type === 'ExpressionStatement' && typeof node.directive === 'string',
  );
  if (directive) return [{ offset: directive.end, text: `;${PRELUDE}` }];
  return [{ offset: /^\uFEFF?(?:#!.*\r?\n?)?/.exec(code)![0].length, text: PRELUDE }];
}
