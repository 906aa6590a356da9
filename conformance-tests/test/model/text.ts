import type { Expected, Pattern, Use, Value } from './program.ts';

export function show(value: Value): string {
  if (typeof value === 'string') return `'${value}'`;
  if (Array.isArray(value)) return `[${value.join(', ')}]`;
  if (typeof value === 'object' && value)
    return `{ id: ${value.id}${'note' in value ? ', note: undefined' : ''} }`;
  return Object.is(value, -0) ? '-0' : String(value);
}

export function showExpected(expected: Expected): string {
  switch (expected.is) {
    case 'equal':
      return show(expected.value);
    case 'any':
      return 'arg.any()';
    case 'text':
      return 'arg.is(text)';
    case 'number':
      return "arg.ofType('number')";
    case 'passed':
    case 'omitted':
      return `arg.${expected.is}()`;
    case 'not':
      return `arg.not(${show(expected.value)})`;
    case 'oneOf':
      return `arg.oneOf(${expected.values.map(show).join(', ')})`;
    case 'like':
      return `arg.like({ id: ${expected.id} })`;
    case 'idNot':
      return `{ id: arg.not(${expected.id}) }`;
  }
}

function showMember({ kind, member }: Pattern | Use, args: string) {
  return { call: `${member}(${args})`, write: `${member} = ${args}`, read: member }[kind];
}

/** Without the mock's name. */
export const showUse = (use: Use) => showMember(use, use.args.map(show).join(', '));

export function showPattern(pattern: Pattern) {
  const { mock, args } = pattern;
  const wildcards = { any: 'any arguments', firstIsOne: 'arguments that firstIsOne accepts' };
  const listed = typeof args === 'string' ? wildcards[args] : args.map(showExpected).join(', ');
  return `${mock}.${showMember(pattern, 'isLeading' in pattern ? `${listed}, and any further arguments` : listed)}`;
}

export const showTimes = (count: number) => (count === 1 ? 'once' : `${count} times`);

export function showRange(min: number, max: number) {
  if (min === max) return max === 0 ? 'never' : showTimes(max);
  if (max === Infinity) return `at least ${showTimes(min)}`;
  return min === 0 ? `at most ${showTimes(max)}` : `between ${min} and ${max} times`;
}

export const MOST_LISTED = 10;

export function numbered(items: string[]) {
  const lines = items.slice(0, MOST_LISTED).map((item, index) => `  ${index + 1}. ${item}`);
  return items.length > MOST_LISTED ? [...lines, `  … and ${items.length - MOST_LISTED} more`] : lines;
}
