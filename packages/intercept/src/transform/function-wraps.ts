import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import type { Entry } from '../parsing/entries.ts';
import type { FunctionOutline } from '../parsing/function-outline.ts';
import type { Use } from '../parsing/uses.ts';
import type { Insertion } from './compiler-map.ts';
import { USE } from './function-runtime.ts';
import { asLiteral } from './runtime.ts';
import type { Wrap } from './wraps.ts';

const CONTINUATION = /(?:\s|\/\/.*(?!.)|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?:[([`+-]|\/(?![/*]))/y;

/** What the option `functions` adds to a file: text around expressions, and at single places. */
export function functionEdits(
  { uses, entries }: FunctionOutline,
  code: string,
  file: string,
): { wraps: Wrap[]; insertions: Insertion[] } {
  const fileId = createHash('sha256').update(file).digest('hex').slice(0, 10);
  const noteOf = ({ id }: Entry): string => `true.${USE}Entry?.("${fileId}:${id}")`;
  const wraps: Wrap[] = [];
  const insertions: Insertion[] = [];

  for (const entry of entries) {
    const { start, end } = entry;
    if (end !== undefined)
      wraps.push({ start, end, before: `(${noteOf(entry)},`, after: ')', isMapped: true });
    else {
      const separator = code[start - 1] === '{' ? '' : ';';
      insertions.push({ offset: start, text: `${separator}/* istanbul ignore next */${noteOf(entry)};` });
    }
  }
  for (const use of uses) {
    const { start, end, isShorthand, isBareName } = use;
    const [before, after] = aroundUse(use, basename(file));
    const key = isShorthand ? `${code.slice(start, end)}:` : '';
    const callAt = isBareName && code[end] === '(' ? start : undefined;
    wraps.push({ start, end, before: key + before, after, isMapped: true, callAt });
  }
  const ends = [...entries, ...uses.filter(({ kind }) => kind === 'value')].map(({ end }) => end);
  for (const end of new Set(ends)) {
    if (end !== undefined && wouldJoinNextLine(code, end)) insertions.push({ offset: end, text: ';' });
  }
  return { wraps, insertions };
}

/** Nothing can continue `n++` or `() => {}` with a bracket, so such a line needs no semicolon until it is wrapped. */
function wouldJoinNextLine(code: string, end: number): boolean {
  CONTINUATION.lastIndex = end;
  return CONTINUATION.test(code);
}

/** Where the realm has no look-ups, each form picks `Object`, which hands a function or a box straight back. */
export function aroundUse(
  { kind, calleeName = '', isOptional = false, isKept }: Omit<Use, 'start' | 'end'>,
  fileName: string,
): readonly [before: string, after: string] {
  const construct = (name: string): string =>
    ` new[true.${USE}${name},{}.constructor][+!true.${USE}${name}](`;
  const text = asLiteral(calleeName);
  const keeper = isKept ? `,${asLiteral(fileName)}` : '';
  if (kind === 'value') return [`${construct('Value')}[`, `]${keeper})[0]`];
  if (kind === 'owner') return [`${construct('Owner')}[`, `],${text},${isOptional}${keeper})[0]`];
  return isOptional ? [`${construct('Optional')}[`, `],${text})[0]`] : [construct('Callee'), `,${text})`];
}
