import { ts } from 'ts-morph';
import type { Context } from '../../conversion/context.ts';
import { isCallable, isPrimitive, roughTypeOf } from '../../conversion/flow/types.ts';
import type { Argument, Arguments, Code } from '../../conversion/model.ts';
import { isUndefined, unwrap } from '../../conversion/syntax.ts';
import { equalityOf } from '../equalities.ts';
import { isError, leavesOf, valueArgument } from '../expected-values.ts';
import { majorOf } from '../installed.ts';
import { fixed, matcher, operand, predicate, quoted, textOf, textWith, unsupported } from '../pieces.ts';
import { ValueKinds, type Wish } from '../value-kinds.ts';
import { sinonName } from './names.ts';

type Match = Omit<Argument, 'node'>;

const CONSTANTS = new Map<string, Match>([
  ['any', { code: matcher('any'), accepts: 'anything' }],
  ['string', { code: matcher('ofType', quoted('string')) }],
  ['number', { code: matcher('ofType', quoted('number')) }],
  ['bool', { code: matcher('ofType', quoted('boolean')) }],
  ['func', { code: matcher('ofType', quoted('function')) }],
  ['symbol', { code: matcher('ofType', quoted('symbol')) }],
  ['array', { code: matcher('instanceOf', fixed('Array')) }],
  ['date', { code: matcher('instanceOf', fixed('Date')) }],
  ['regexp', { code: matcher('instanceOf', fixed('RegExp')) }],
  ['map', { code: matcher('instanceOf', fixed('Map')) }],
  ['set', { code: matcher('instanceOf', fixed('Set')) }],
  [
    'object',
    { code: predicate(out => `Object.prototype.toString.call(value) === ${out.quote('[object Object]')}`) },
  ],
  ['defined', { code: matcher('not', matcher('oneOf', fixed('null'), fixed('undefined'))) }],
  ['truthy', { code: matcher('is', fixed('Boolean')) }],
  ['falsy', { code: predicate(fixed('!value')), accepts: 'undefined' }],
]);

/** How the names of sinon's methods say that arguments are compared. */
export function readArguments(context: Context, method: string, nodes: readonly ts.Expression[]): Arguments {
  const read = method.endsWith('Match') ? matchOf : equalTo;
  return {
    arity: method.endsWith('Exactly') ? 'exact' : 'leading',
    items: nodes.map(node => ({ ...(readMatcher(context, node) ?? read(context, node)), node })),
  };
}

/** Whether the new matchers could pass a test that sinon's comparison of these arguments fails. */
export function comparesOtherwise(context: Context, { items }: Arguments, wish: Wish): boolean {
  const isSettled = (leaf: ts.Expression): boolean =>
    matcherName(context, leaf) !== undefined ||
    /^Sinon(StubbedInstance|Matcher)$/.test(nameOfType(roughTypeOf(context.checker, leaf)));
  const given = items.map(({ node }) => node);
  const inMatchers = given
    .flatMap(leavesOf)
    .map(unwrap)
    .flatMap(leaf =>
      ts.isCallExpression(leaf) && /^(|has)$/.test(matcherName(context, leaf) ?? '-') ? leaf.arguments : [],
    );
  const equality = given[0] && equalityOf('sinon', majorOf('sinon', given[0]));
  return (
    !!equality && new ValueKinds(context, [...given, ...inMatchers], isSettled).differUnder(equality, wish)
  );
}

function nameOfType({ aliasSymbol, symbol }: Partial<ts.Type>): string {
  return (aliasSymbol ?? symbol)?.name ?? '';
}

function equalTo(context: Context, node: ts.Expression): Match {
  const type = roughTypeOf(context.checker, node);
  if (/^SinonStubbedInstance$/.test(type.aliasSymbol?.name ?? '')) return { code: textOf(node) };
  // sinon compares errors by identity.
  return valueArgument(
    context,
    node,
    isError(context, node) ? 'same' : 'deepEqual',
    withMatchers(context, node),
  );
}

/** A matcher that comes by way of a variable stays sinon's, and works as it is. */
function withMatchers(context: Context, node: ts.Expression): Code {
  const parts = leavesOf(ts.isSpreadElement(node) ? node.expression : node).flatMap(leaf => {
    const found = readMatcher(context, leaf);
    return found ? [[leaf, found.code] as const] : [];
  });
  return textWith(node, parts);
}

function matcherName(context: Context, node: ts.Node): string | undefined {
  const callee = ts.isCallExpression(node) ? node.expression : node;
  const name =
    ts.isIdentifier(callee) || ts.isPropertyAccessExpression(callee)
      ? sinonName(context, callee)?.name
      : undefined;
  return name !== undefined && /^match\b/.test(name) ? name.slice('match.'.length) : undefined;
}

function readMatcher(context: Context, expression: ts.Expression): Match | undefined {
  const node = unwrap(expression);
  const name = matcherName(context, node);
  if (name === undefined) return undefined;
  const [first, second] = ts.isCallExpression(node) ? node.arguments : [];
  const constant = CONSTANTS.get(name);
  if (constant) return constant;
  if (first && name === '') return matchOf(context, first, second);
  if (first && name === 'same') return valueArgument(context, first, 'same');
  if (first && name === 'instanceOf') return { code: matcher('instanceOf', textOf(first)) };
  if (
    first &&
    name === 'array.deepEquals' &&
    isPrimitive(context.checker.getTypeAtLocation(first).getNumberIndexType() ?? context.checker.getAnyType())
  )
    return { code: matcher('deepEqual', textOf(first)) };
  if (
    first &&
    second &&
    name === 'has' &&
    ts.isStringLiteral(first) &&
    /^\w+$/.test(first.text) &&
    !isUndefined(second)
  ) {
    const { code, accepts } = readMatcher(context, second) ?? equalTo(context, second);
    if (!accepts) return { code: matcher('partial', out => `{ ${first.text}: ${code(out)} }`) };
  }
  throw unsupported(node, `sinon.match.${name}`);
}

function matchOf(context: Context, node: ts.Expression, description?: ts.Expression): Match {
  const type = context.checker.getTypeAtLocation(node);
  if (ts.isSpreadElement(node))
    return { code: out => `...${operand(node.expression)(out)}.map(${out.name('arg')}.partial)` };
  if (type.symbol?.name === 'RegExp') return { code: matcher('matches', textOf(node)) };
  if (isCallable(type))
    return { code: matcher('is', ...[node, description ?? []].flat().map(textOf)), accepts: 'undefined' };
  if (type.getProperty('test')) throw unsupported(node, 'A match with an object that has a test method');
  return { code: matcher('partial', withMatchers(context, node)) };
}
