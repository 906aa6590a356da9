import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import type { Entry } from '../parsing/entries.ts';
import type { FunctionOutline } from '../parsing/function-outline.ts';
import type { Use } from '../parsing/use.ts';
import type { Insertion } from './compiler-map.ts';
import { ENTRY, INDEX, USE } from './function-runtime.ts';
import { asLiteral } from './runtime.ts';
import { bitsOf } from './traits.ts';
import type { Wrap } from './wraps.ts';

const GAP = /(?:\s|\/\/.*(?!.)|\/\*(?:[^*]|\*(?!\/))*\*\/)*/y;

/** What the option `functions` adds to a file: text around expressions, and at single places. */
export function functionEdits(
  { uses, entries }: FunctionOutline,
  code: string,
  file: string,
): { wraps: Wrap[]; insertions: Insertion[] } {
  const fileId = createHash('sha256').update(file).digest('hex').slice(0, 10);
  const noteOf = ({ id }: Entry): string => `true.${ENTRY}?.("${fileId}:${id}")`;
  const wraps: Wrap[] = [];
  const insertions: Insertion[] = [];

  for (const entry of entries) {
    // Oxc maps no bracket of an arrow function, so Vitest's coverage would take two in a row for one.
    const { start, end, innerParameter: startsAt } = entry;
    if (end !== undefined)
      wraps.push({ start, end, before: `(${noteOf(entry)},`, after: ')', isMapped: true, startsAt });
    else {
      const separator = code[start - 1] === '{' ? '' : ';';
      insertions.push({ offset: start, text: `${separator}/* istanbul ignore next */${noteOf(entry)};` });
    }
  }
  const fileName = basename(file);
  for (const use of uses) {
    const { kind, start, end, isShorthand, nameAt, traits } = use;
    const [before, after] = aroundUse(use, fileName);
    const key = isShorthand ? `${code.slice(start, end)}:` : '';
    const callAt = code[end] === '(' ? nameAt : undefined;
    wraps.push({ start, end, before: key + before, after, isMapped: true, callAt });
    if (traits?.isAfterOptional && kind !== 'method') {
      const offset = nextSignAfter(code, end);
      insertions.push({ offset, text: code[offset] === '.' ? '?' : '?.' });
    }
  }
  const ends = [...entries, ...uses.filter(({ kind }) => kind === 'value')].map(({ end }) => end);
  for (const end of new Set(ends)) {
    // Nothing can continue `n++` or `() => {}` with a bracket, so such a line needs no semicolon until it is wrapped.
    if (end !== undefined && '([`+-/'.includes(code[nextSignAfter(code, end)] ?? ';'))
      insertions.push({ offset: end, text: ';' });
  }
  return { wraps, insertions };
}

function nextSignAfter(code: string, offset: number): number {
  GAP.lastIndex = offset;
  GAP.test(code);
  return GAP.lastIndex;
}

/**
 * Where the realm has no look-ups, each form picks `Object`, which hands a function or a box straight back, or the
 * index 0. None uses `??`, which coverage would count as a branch. Each is short, since most of what the transform
 * costs a suite is the parsing and the first runs of its text.
 */
export function aroundUse(
  { kind, calleeName, traits = {}, receiver, isKept }: Omit<Use, 'start' | 'end'>,
  fileName: string,
): readonly [before: string, after: string] {
  const bits = bitsOf(traits);
  const details =
    (calleeName === undefined ? '' : `,${asLiteral(calleeName)}`) +
    (bits > 0 || isKept ? `,${bits}` : '') +
    (isKept ? `,${asLiteral(fileName)}` : '');
  if (kind === 'value' && !isKept) return ['[', `${details}][true.${INDEX}|0]`];

  const isInChain = traits.isOptionalCall || traits.isOptionalMember || traits.isAfterOptional;
  const isOfCall = kind === 'callee' || kind === 'owner';
  const name = kind === 'value' ? 'Kept' : kind[0]!.toUpperCase() + kind.slice(1);
  const opening = ` new{...true.${USE}${isOfCall && isInChain ? 'Optional' : ''}${name}}.constructor(`;
  if (isOfCall && !isInChain) return [opening, `${details})`];
  if (kind === 'spread') return [`...${opening}[`, '])'];
  const binding = kind === 'method' ? `${isInChain ? '?' : ''}.bind(${receiver})` : '';
  return [`${opening}[`, `]${details})[0]${binding}`];
}
