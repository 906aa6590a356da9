import MagicString from 'magic-string';
import { setupError } from '../files/options.ts';
import type { Outline, Site } from '../parsing/outline.ts';
import { parse } from '../parsing/parse.ts';
import { CompilerMap, type Insertion, type SourceMap } from './compiler-map.ts';
import { ENTRY, functionPrelude, USE } from './function-runtime.ts';
import { functionEdits } from './function-wraps.ts';
import { aroundCallee, LOOK_UP, PRELUDE } from './runtime.ts';
import { inOrderOfFile, type Wrap } from './wraps.ts';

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
  /** Both of the above also serve spies on functions. */
  readonly functions?: boolean | undefined;
  /** Leave the calls that declare tests as they are, for Vitest to find without running them. */
  readonly keepsTestsReadable?: boolean | undefined;
  /** Where a realm that has Node's `process` can load the look-ups of functions from. */
  readonly runtimeFile?: string | undefined;
  /** More statements for the prelude. */
  readonly setUp?: string;
}

/** What the helpers of TypeScript, Babel, SWC and esbuild construct. `P` is TypeScript's name for `Promise`. */
const HELPERS_CALLEE =
  /^(?:P|\(P ?\|\| ?\(P ?= ?Promise\)\)|Promise|Function|Array|(?:Weak)?(?:Map|Set)|(?:Type|Reference)?Error)$/;

/** The start of a callee that is rewritten already, whichever way a compiler has printed it since. */
const REWRITTEN_CALLEE = new RegExp(String.raw`^\([^,]{1,100}\.${LOOK_UP},`);

/** What only a file with rewritten functions holds. Under `register`, a file can come by twice. */
const REWRITTEN_FUNCTIONS = new RegExp(
  String.raw`(?:(?:new ?\{\s*\.\.\.|\]\[)true\.${USE}\w|true\.${ENTRY}\?\.\("\w+:)`,
);

/** A map with an entry for each word of a longer file could use up the heap. It gets one for each line and edit. */
const MOST_CHARACTERS_MAPPED_BY_WORD = 2_000_000;

/** A quick test that spares most files the parser. */
export function mayConstruct(code: string): boolean {
  return /\bnew\b/.test(code);
}

/**
 * Gives `undefined` when there is nothing to change, or when the code does not parse, which is the host's to
 * report. Throws for a file beyond the limits, whose constructors would otherwise run unnoticed.
 */
export function transform(
  { code, map }: Code,
  file: string,
  { callees, prelude, functions = false, keepsTestsReadable, runtimeFile, setUp = '' }: Edits,
): { code: string; map: SourceMap } | undefined {
  const rewritesFunctions = callees && functions;
  if (rewritesFunctions && REWRITTEN_FUNCTIONS.test(code)) return undefined;
  const rewrites = rewritesFunctions || (callees && mayConstruct(code));
  const outline =
    rewrites || prelude
      ? parse({ code, file, withFunctions: rewritesFunctions, keepsTestsReadable })
      : undefined;
  if (!outline) return undefined;
  if ('reason' in outline) {
    if (!rewrites) return undefined;
    throw setupError(
      `${file} ${outline.reason}.`,
      'Split the file, or name it in the exclude option. An excluded file loads, and runs its real constructors' +
        (functions ? ' and functions.' : '.'),
    );
  }

  const compilerMap = map && new CompilerMap(code, map);
  const sites = rewrites ? outline.sites.filter(site => isUsers(site, code, compilerMap)) : [];
  const added = outline.functions && functionEdits(outline.functions, code, file);
  // In the order of the file, because MagicString searches on from its last edit.
  const insertions = inOrderOfFile(
    [...sites.map(aroundSite), ...(added?.wraps ?? [])],
    [
      ...(prelude
        ? preludeFor(outline, code, (functions ? functionPrelude(runtimeFile) : PRELUDE) + setUp)
        : []),
      ...(added?.insertions ?? []),
    ],
  );
  if (insertions.length === 0) return undefined;

  const isByWord = code.length <= MOST_CHARACTERS_MAPPED_BY_WORD;
  const mapToMove = compilerMap ?? (added && CompilerMap.ofSource(code, file, isByWord));
  if (mapToMove) return { code: withInsertions(code, insertions), map: mapToMove.after(insertions) };

  const edited = new MagicString(code);
  for (const { offset, text } of insertions) edited.appendLeft(offset, text);
  const hires = isByWord && 'boundary';
  return { code: edited.toString(), map: edited.generateMap({ source: file, includeContent: true, hires }) };
}

function withInsertions(code: string, insertions: readonly Insertion[]): string {
  const parts = insertions.map(
    ({ offset, text }, at) => code.slice(insertions[at - 1]?.offset, offset) + text,
  );
  return parts.join('') + code.slice(insertions.at(-1)!.offset);
}

/**
 * A compiler's `new Promise` for an `async` function must not take a `nextInstance(Promise)`. A gap in the
 * map alone proves nothing, as maps can be stale, and missing a user's `new` is the greater harm.
 */
function isUsers(
  { start, calleeStart, calleeEnd }: Site,
  code: string,
  map: CompilerMap | undefined,
): boolean {
  const text = code.slice(calleeStart, calleeEnd);
  if (REWRITTEN_CALLEE.test(text)) return false;
  return !map || !HELPERS_CALLEE.test(text) || map.hasOrigin(start);
}

function aroundSite({ calleeStart, calleeEnd, calleeName }: Site): Wrap {
  const [before, after] = aroundCallee(calleeName);
  return { start: calleeStart, end: calleeEnd, before, after };
}

/** Directives must stay first, and a comment such as a coverage hint must stay with the statement after it. */
function preludeFor({ hasStatements, directivesEnd }: Outline, code: string, text: string): Insertion[] {
  if (!hasStatements) return [];
  if (directivesEnd !== undefined) return [{ offset: directivesEnd, text: `;${text}` }];
  return [{ offset: /^\uFEFF?(?:#!.*\r?\n?)?/.exec(code)![0].length, text }];
}
