import type { Expected, Pattern, Use, Value } from './program.ts';
import { show, showExpected } from './text.ts';

const isObject = (value: Value) => typeof value === 'object' && value !== null;
const idOf = (value: Value) => (isObject(value) && 'id' in value ? value.id : undefined);

/** How an argument differs, as the text that follows "argument 1", a line for each place; nothing if it matches. */
function difference(expected: Expected, actual: Value, isPassed: boolean): string | undefined {
  const unless = (isMatch: boolean) =>
    isMatch ? undefined : `: expected ${showExpected(expected)}, got ${show(actual)}`;
  switch (expected.is) {
    case 'any':
      return undefined;
    case 'text':
      return unless(typeof actual === 'string');
    case 'number':
      return unless(typeof actual === 'number');
    case 'passed':
    case 'omitted':
      return isPassed === (expected.is === 'passed')
        ? undefined
        : ` was ${isPassed ? 'passed' : 'not passed'}`;
    case 'not':
      return unless(valueDifference(expected.value, actual) !== undefined);
    case 'oneOf':
      return unless(expected.values.some(value => valueDifference(value, actual) === undefined));
    case 'idNot':
      if (idOf(actual) === undefined) return unless(false);
      return idOf(actual) === expected.id
        ? `, at id: expected arg.not(${expected.id}), got ${expected.id}`
        : undefined;
    case 'like':
      return valueDifference({ id: expected.id }, Array.isArray(actual) ? ({} as Value) : actual);
    case 'equal':
      return valueDifference(expected.value, actual);
  }
}

function valueDifference(expected: Value, actual: Value): string | undefined {
  const at = (place: string, wanted: Value, got: Value) =>
    wanted === got || Object.is(wanted, got)
      ? undefined
      : `${place}: expected ${show(wanted)}, got ${show(got)}`;
  if (Array.isArray(expected) && Array.isArray(actual) && expected.length === actual.length)
    return (
      expected.flatMap((item, index) => at(`, at [${index}]`, item, actual[index]) ?? []).join('\n') ||
      undefined
    );
  if (isObject(expected) && isObject(actual) && !Array.isArray(expected) && !Array.isArray(actual))
    return at(', at id', expected.id, actual.id);
  return at('', expected, actual);
}

/** Why the arguments do not fit the pattern. An argument that is left out is `undefined`, on either side. */
export function differences(pattern: Pattern, args: Value[]): string[] {
  const expected = pattern.args;
  if (expected === 'any') return [];
  if (expected === 'firstIsOne') return args[0] === 1 ? [] : ['the predicate did not accept these arguments'];
  const length = 'isLeading' in pattern ? expected.length : Math.max(expected.length, args.length);
  return Array.from({ length }).flatMap((_, index) => {
    const found = difference(
      expected[index] ?? { is: 'equal', value: undefined },
      args[index],
      index < args.length,
    );
    return found?.split('\n').map(line => `argument ${index + 1}${line}`) ?? [];
  });
}

export function isSameMember(a: Pattern | Use, b: Pattern | Use) {
  return a.mock === b.mock && a.member === b.member && a.kind === b.kind;
}

export function matches(pattern: Pattern, use: Use) {
  return isSameMember(pattern, use) && differences(pattern, use.args).length === 0;
}
