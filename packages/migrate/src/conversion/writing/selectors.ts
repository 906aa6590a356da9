import { ts } from 'ts-morph';
import { isPublic, type Arity } from '../flow/types.ts';
import type { Argument, Arguments, Printer } from '../model.ts';
import type { Looseness } from '../planning/loosened.ts';
import { findInside } from '../syntax.ts';
import type { Draft } from './draft.ts';
import { isKeyword, lastWordOf } from './names.ts';

/** A mock as the new code reaches it, and the member that is meant. */
export interface Subject {
  /** The expression for the mock, with the dot after it. */
  readonly mock: string;
  readonly double: string;
  /** The mock has other members too, which a clear or reset must spare. */
  readonly isOneOfMany: boolean;
  /** What the mock is called, for naming a selector's parameter. */
  readonly word: string;
  /** The member on a selector's parameter. */
  readonly member: (parameter: string) => string;
  /** The method's name, if that can select it. */
  readonly name: string | undefined;
  /** The mock is of this very function. */
  readonly isWhole: boolean;
  /** Its `calls()` gives typed arguments without a selector. */
  readonly hasTypedCalls?: boolean;
  readonly frame?: ts.CallExpression | undefined;
  readonly isProperty: boolean;
  /** For a real `async` method, `ignores()` would give a promise. */
  readonly mayBeAsync?: boolean;
  readonly isOptional: boolean;
  readonly isDeep?: boolean | undefined;
  /** A method gets only the arguments that it declares. A function may be a callback, and get more. */
  readonly isMethod: boolean;
  readonly arity: Arity;
  readonly loose: ReadonlySet<Looseness>;
}

/** The selector as the first argument of `when` or `verify`. Any call of a mock function needs none. */
export function optionalSelector(out: Draft, subject: Subject, args: Arguments | undefined): string[] {
  return subject.isWhole && hasShortForm(subject, args) ? [] : [selector(out, subject, args)];
}

/** The selector for the calls with these arguments, or for all. */
export function selector(out: Draft, subject: Subject, args: Arguments | undefined): string {
  if (subject.name !== undefined && hasShortForm(subject, args)) return out.quote(subject.name);
  const parameter = parameterOf(out, subject, args);
  return out.arrow(parameter, selection(out, subject, subject.member(parameter), args));
}

function hasShortForm({ isProperty, loose }: Subject, args: Arguments | undefined): boolean {
  return !isProperty && !loose.has('selector') && !demandedBy(args);
}

/** The arguments that tell some calls from others. There are none where any call will do. */
function demandedBy(args: Arguments | undefined): readonly Argument[] | undefined {
  const items =
    args?.arity === 'lenient'
      ? args.items.slice(0, args.items.findLastIndex(item => item.accepts !== 'anything') + 1)
      : args?.items;
  return args?.arity === 'exact' || items?.length ? items : undefined;
}

function selection(out: Printer, subject: Subject, member: string, args: Arguments | undefined): string {
  const { arity, loose, isMethod, isOptional } = subject;
  if (subject.isProperty) return member;
  const items = demandedBy(args);
  if (!args || !items) return `${out.name('anyCall')}(${member})`;
  const texts = items.map((item, index) => {
    const code = item.code(out);
    const mustBePassed = index === items.length - 1 && args.arity !== 'lenient' && item.accepts !== undefined;
    if (item.accepts === 'anything') return mustBePassed ? `${out.name('arg')}.passed()` : code;
    const isUnchecked = loose.has(ts.isLiteralExpression(item.node) ? 'literals' : 'arguments');
    return mustBePassed || (isUnchecked && !ts.isSpreadElement(item.node))
      ? `${out.name('arg')}.passed(${code})`
      : code;
  });
  const hasSpread = items.some(({ node }) => ts.isSpreadElement(node));
  const mayHaveMore = !isMethod || hasSpread || arity.takesAt(items.length);
  const isTakenForAll = args.mayBeAll && !hasSpread && items.length >= arity.required && loose.size === 0;
  if (args.arity !== 'exact' && mayHaveMore && !isTakenForAll)
    return `${out.name('callStartingWith')}(${laidOut(out, items, texts, [member], [])})`;
  const omitted =
    args.arity !== 'exact' || loose.has('arity')
      ? 0
      : Math.max(
          hasSpread ? 0 : arity.required - items.length,
          !args.allowsUndefinedAfter && (hasSpread || arity.takesUndefinedAt(items.length)) ? 1 : 0,
        );
  const after = Array.from({ length: omitted }, () => `${out.name('arg')}.omitted()`);
  return `${member}${isOptional ? '?.' : ''}(${laidOut(out, items, texts, [], after)})`;
}

/** The arguments with the line breaks and comments that were between the old ones. */
function laidOut(
  out: Printer,
  items: readonly Argument[],
  texts: readonly string[],
  before: readonly string[],
  after: readonly string[],
): string {
  const call = items[0]?.node.parent;
  if (!call || !ts.isCallExpression(call) || items.some(({ node }) => node.parent !== call))
    return [...before, ...texts, ...after].join(', ');
  const first = items[0]!.node;
  const lead = out.slice(first.pos, first.getStart());
  const gap = /\r?\n[ \t]*$/.exec(lead)?.[0];
  const middle = items.map(
    ({ node }, index) =>
      (index === 0 ? '' : out.slice(items[index - 1]!.node.end, node.getStart())) + texts[index]!,
  );
  const last = items.at(-1)!.node;
  const tail = last === call.arguments.at(-1) ? out.slice(last.end, call.end - 1) : '';
  const start =
    before.length === 0 ? lead.replace(/^ +/, '') : `${gap ?? ''}${before.join(', ')},${lead || ' '}`;
  return start + middle.join('') + after.map(text => `,${gap ?? ' '}${text}`).join('') + tail;
}

/** A name for a selector's parameter that hides nothing which the selector or the linter needs. */
export function parameterOf(out: Draft, { word, mock }: Subject, args?: Arguments): string {
  const { refusesOneLetterNames, refusesShadowing } = out.conventions;
  const isTaken = (name: string): boolean =>
    mock.startsWith(`${name}.`) ||
    isKeyword(name) ||
    (refusesShadowing && out.mentions(name)) ||
    !!args?.items.some(({ node }) => findInside(node, each => ts.isIdentifier(each) && each.text === name));
  const wanted = refusesOneLetterNames ? [lastWordOf(word), 'mocked'] : [word[0]!.toLowerCase(), 'x', 'm'];
  let name = wanted.find(each => (each.length > 1 || !refusesOneLetterNames) && !isTaken(each));
  for (let count = 2; name === undefined || isTaken(name); count++) name = wanted.at(-1)! + count;
  return name;
}

/** A dot in a name would lead through a property. */
export function selectableName(name: string | undefined, symbol: ts.Symbol | undefined): string | undefined {
  return name && !name.includes('.') && (!symbol || isPublic(symbol)) ? name : undefined;
}

export function memberAccess(out: Printer, name: string, isVisible = true): string {
  return isVisible && /^[A-Za-z_$][\w$]*$/.test(name) ? `.${name}` : `[${out.quote(name)}]`;
}
