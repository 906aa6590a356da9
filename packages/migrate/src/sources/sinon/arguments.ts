import { ts } from 'ts-morph';
import type { Context } from '../../conversion/context.ts';
import { isAll, isCallable, isPrimitive, isUntyped } from '../../conversion/flow/types.ts';
import type { Argument, Arguments, Code } from '../../conversion/model.ts';
import { isUndefined, unwrap } from '../../conversion/syntax.ts';
import { leavesOf, refuseHiddenMatcher, valueArgument } from '../expected-values.ts';
import { fixed, matcher, predicate, quoted, textOf, textWith, unsupported } from '../pieces.ts';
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

function equalTo(context: Context, node: ts.Expression): Match {
  const type = context.checker.getTypeAtLocation(node);
  if (/^SinonStubbedInstance$/.test(type.aliasSymbol?.name ?? '')) return { code: textOf(node) };
  const parts = leavesOf(ts.isSpreadElement(node) ? node.expression : node).flatMap(leaf => {
    const found = readMatcher(context, leaf);
    if (!found) refuseHiddenMatcher(context, leaf, each => isMatcher(context, each));
    const code =
      found?.code ?? (leaf !== node && isError(context, leaf) ? matcher('same', textOf(leaf)) : undefined);
    return code ? [[leaf, withKey(leaf, code)] as const] : [];
  });
  // sinon compares errors by identity.
  return valueArgument(context, node, isError(context, node) ? 'same' : 'deepEqual', textWith(node, parts));
}

function withKey(value: ts.Node, code: Code): Code {
  return ts.isShorthandPropertyAssignment(value.parent) ? out => `${value.getText()}: ${code(out)}` : code;
}

function isError({ checker }: Context, node: ts.Expression): boolean {
  const type = checker.getTypeAtLocation(node);
  return (
    ['name', 'message', 'stack'].every(name => type.getProperty(name)) &&
    !ts.isObjectLiteralExpression(unwrap(node))
  );
}

function matcherName(context: Context, node: ts.Node): string | undefined {
  const callee = ts.isCallExpression(node) ? node.expression : node;
  const name =
    ts.isIdentifier(callee) || ts.isPropertyAccessExpression(callee)
      ? sinonName(context, callee)?.name
      : undefined;
  return name !== undefined && /^match\b/.test(name) ? name.slice('match.'.length) : undefined;
}

function isMatcher(context: Context, node: ts.Node): boolean {
  return matcherName(context, node) !== undefined;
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
    const { code } = readMatcher(context, second) ?? equalTo(context, second);
    return { code: matcher('like', out => `{ ${first.text}: ${code(out)} }`) };
  }
  throw unsupported(node, `sinon.match.${name}`);
}

/** What `sinon.match` makes of a value depends on its type. */
function matchOf(context: Context, node: ts.Expression, description?: ts.Expression): Match {
  const type = context.checker.getTypeAtLocation(node);
  if (isAll(type, ts.TypeFlags.StringLike)) return { code: matcher('contains', textOf(node)) };
  if (type.symbol?.name === 'RegExp') return { code: matcher('matches', textOf(node)) };
  if (isCallable(type))
    return { code: matcher('is', ...[node, description ?? []].flat().map(textOf)), accepts: 'undefined' };
  if (isUntyped(type) && holdsOnlyFlatObjects(context, node)) return { code: matcher('like', textOf(node)) };
  if (isUntyped(type) || ts.isSpreadElement(node))
    throw unsupported(node, 'A match with a value of unknown type');
  return isPlainObject(context, type)
    ? { code: matcher('like', fieldsOf(context, node)) }
    : equalTo(context, node);
}

/** For a variable that is declared `any`. */
function holdsOnlyFlatObjects(context: Context, node: ts.Expression): boolean {
  const slot = context.slots.readBy(node);
  const flows = slot ? context.slots.into(slot) : [];
  return (
    flows.length > 0 &&
    flows.every(
      ({ value }) =>
        value &&
        ts.isObjectLiteralExpression(value) &&
        isFlat(context, context.checker.getTypeAtLocation(value), 0),
    )
  );
}

function isPlainObject({ checker }: Context, type: ts.Type): boolean {
  const isBuiltIn = /^(Date|RegExp|Map|Set|Promise|\w*Error|Buffer|\w+Array)$/.test(type.symbol?.name ?? '');
  return (
    !isPrimitive(type) &&
    !isCallable(type) &&
    !isUntyped(type) &&
    !checker.isArrayLikeType(type) &&
    !isBuiltIn
  );
}

/** sinon matches objects in part, but what is in an array in full. */
function fieldsOf(context: Context, expression: ts.Expression): Code {
  const node = unwrap(expression);
  const { checker } = context;
  if (!ts.isObjectLiteralExpression(node)) {
    refuseHiddenMatcher(context, node, each => isMatcher(context, each));
    if (!isFlat(context, checker.getTypeAtLocation(node), 0))
      throw unsupported(
        node,
        'A partial match with a class instance or a list of objects that is not written out',
      );
    return textOf(expression);
  }
  const parts = node.properties.flatMap((property): (readonly [ts.Node, Code])[] => {
    if (ts.isSpreadAssignment(property))
      return [[property.expression, fieldsOf(context, property.expression)]];
    const value = ts.isPropertyAssignment(property)
      ? property.initializer
      : ts.isShorthandPropertyAssignment(property)
        ? property.name
        : undefined;
    if (!value) throw unsupported(property, 'A method in a partial match');
    const type = checker.getTypeAtLocation(value).getNonNullableType();
    const found = readMatcher(context, value);
    if (!found && isUntyped(type)) throw unsupported(value, 'A match with a value of unknown type');
    if (!found && isPlainObject(context, type)) return [[value, fieldsOf(context, value)]];
    return !found && isFlat(context, type, 0)
      ? []
      : [[value, withKey(value, (found ?? equalTo(context, value)).code)]];
  });
  return textWith(expression, parts);
}

/** Whether `arg.like` and sinon agree on every value of this type. */
function isFlat(context: Context, whole: ts.Type, depth: number): boolean {
  const { checker } = context;
  const type = whole.getNonNullableType();
  if (isPrimitive(type) || isCallable(type)) return true;
  if (checker.isArrayLikeType(type)) return isPrimitive(type.getNumberIndexType() ?? type);
  if (depth > 3 || type.isClass() || !isPlainObject(context, type)) return false;
  return type.getProperties().every(field => isFlat(context, checker.getTypeOfSymbol(field), depth + 1));
}
