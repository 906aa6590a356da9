import type { MockOptions } from '../../contracts/mock.ts';
import { requireAdapter } from '../engine/choice.ts';
import { misuse } from '../runtime/errors.ts';
import { format, formatList } from '../values/format.ts';
import { isRecord } from '../values/value-type.ts';

export type Options = MockOptions<Record<PropertyKey, unknown>>;

const COMMON = [
  'name',
  'adapter',
  'props',
  'properties',
  'distinct',
  'nested',
  'unarranged',
  'unknownMembers',
];
const MODES = ['ignore', 'throw', 'deep', 'original', 'self'];
const UNKNOWN_MEMBERS = ['function', 'absent', 'throw'];
const NONE: Options = {};

/** Refuses what would otherwise be dropped in silence: a misspelt `unarranged: 'throw'` makes a mock that allows all. */
export function checkOptions(value: unknown, apiName: string, extraKeys: readonly string[] = []): Options {
  if (value === undefined) return NONE;
  checkKeys(value, apiName, [...COMMON, ...extraKeys]);
  const { name, adapter, props, properties, nested, unarranged, unknownMembers } = value;
  if (name !== undefined && typeof name !== 'string') throw invalid('name', name, 'Give a string.');
  if (adapter !== undefined) requireAdapter(adapter, 'The adapter option');
  if (props !== undefined && (typeof props !== 'object' || props === null)) {
    throw invalid('props', props, "Give an object of starting values: { props: { title: 'Draft' } }.");
  }
  if (properties !== undefined && !Array.isArray(properties))
    throw invalid('properties', properties, "Give a list of names: { properties: ['title'] }.");
  if (unarranged !== undefined && typeof unarranged !== 'function' && !MODES.includes(unarranged as string)) {
    throw invalid('unarranged', unarranged, `Choose one of ${formatList(MODES)}, or give a function.`);
  }
  if (unknownMembers !== undefined && !UNKNOWN_MEMBERS.includes(unknownMembers as string))
    throw invalid('unknownMembers', unknownMembers, `Choose one of ${formatList(UNKNOWN_MEMBERS)}.`);
  if (nested !== undefined && typeof nested !== 'boolean')
    throw invalid('nested', nested, 'Give true or false.');
  if (nested && (unknownMembers === 'absent' || unknownMembers === 'throw')) {
    throw misuse(
      `The nested option cannot work with unknownMembers: '${unknownMembers}', which leaves no unknown name to read into.`,
      "Leave one of them out. For a nested mock that refuses calls, use unarranged: 'throw'.",
    );
  }
  return value as Options;
}

export function checkKeys(
  value: unknown,
  apiName: string,
  keys: readonly string[],
): asserts value is Record<string, unknown> {
  if (!isRecord(value)) {
    throw misuse(
      `${apiName} needs an object of options, but got ${format(value, 80)}.`,
      `The options are ${keys.join(', ')}.${keys.includes('props') ? ' To patch a real object, use spyOn(object).' : ''}`,
    );
  }
  const unknown = Object.keys(value).find(key => !keys.includes(key));
  if (unknown === undefined) return;
  const hint = keys.includes('props') ? ' Starting values of properties go under props.' : '';
  throw misuse(
    `${apiName} has no option ${format(unknown, 80)}.`,
    `The options are ${keys.join(', ')}.${hint}`,
  );
}

/** The fields that the options of `verifyAgainst` name. */
export function tolerantFields(options: unknown = {}): Record<'ignored' | 'generated', Set<PropertyKey>> {
  checkKeys(options, 'verifyAgainst', ['ignore', 'generated']);
  const isName = (name: unknown): boolean => typeof name === 'string' || typeof name === 'symbol';
  const namesIn = (option: string, names: unknown = []): Set<PropertyKey> => {
    if (Array.isArray(names) && names.every(isName)) return new Set<PropertyKey>(names);
    throw invalid(option, names, `Give a list of field names: { ${option}: ['id', 'createdAt'] }.`);
  };
  return {
    ignored: namesIn('ignore', options['ignore']),
    generated: namesIn('generated', options['generated']),
  };
}

function invalid(option: string, value: unknown, remedy: string): Error {
  return misuse(`The ${option} option cannot be ${format(value, 80)}.`, remedy);
}
