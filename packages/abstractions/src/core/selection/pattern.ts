import type { ArgumentsPattern } from '../matching/arguments.ts';
import { format, formatAccess, formatList, nameOf } from '../values/format.ts';

export type Key = string | symbol;
export type AccessKind = 'call' | 'read' | 'write';

/** The key under which a function double keeps the calls of itself. */
export const SELF: symbol = Symbol.for('@semantic-mocking/self');

/** One link of a selector. A write has one argument, the value; a read has none. */
export interface Step extends ArgumentsPattern {
  readonly kind: AccessKind;
  readonly key: Key;
}

/** A selector as plain data: the links of its chain, and last what it selects. Never empty. */
export type Pattern = readonly Step[];

export function anyCallOf(key: Key): Step {
  return { kind: 'call', key, args: undefined, where: undefined };
}

export function withAnyArguments(pattern: Pattern): Pattern {
  return pattern.with(-1, { ...pattern.at(-1)!, args: undefined, where: undefined });
}

/** An access as it follows its owner in code: `.find(1)`, `.title` or `.title = 'x'`. */
export function formatUse(kind: AccessKind, key: Key, args: readonly unknown[], width?: number): string {
  const access = formatMember(key);
  if (kind === 'read') return access;
  return kind === 'write' ? `${access} = ${format(args[0], width)}` : `${access}(${formatList(args, width)})`;
}

export function formatMember(key: Key): string {
  return key === SELF ? '' : formatAccess(key);
}

export function formatPattern(pattern: Pattern, width?: number): string {
  return pattern.map(step => formatStep(step, width)).join('');
}

function formatStep({ kind, key, args, where, isOpenEnded }: Step, width: number | undefined): string {
  if (args && isOpenEnded)
    return `${formatMember(key)}(${formatList(args, width)}, and any further arguments)`;
  if (args) return formatUse(kind, key, args, width);
  return `${formatMember(key)}(${where ? `arguments that ${nameOf(where) || 'the predicate'} accepts` : 'any arguments'})`;
}
