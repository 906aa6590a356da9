import { ts } from 'ts-morph';
import type { Context } from '../../conversion/context.ts';
import { partsOf, roughTypeOf } from '../../conversion/flow/types.ts';
import type { Argument, Arguments } from '../../conversion/model.ts';
import { unwrap } from '../../conversion/syntax.ts';
import { equalityOf, type Equality } from '../equalities.ts';
import { errorWith, isNewError, leavesOf, valueArgument } from '../expected-values.ts';
import { matcher, quoted, textOf, textWith, unsupported } from '../pieces.ts';
import { installed, majorOf } from '../installed.ts';
import { ValueKinds } from '../value-kinds.ts';
import { expectName, isVitest, jestName } from './names.ts';

const TYPE_NAMES = new Map([
  ['anyString', 'string'],
  ['anyBoolean', 'boolean'],
  ['anyFunction', 'function'],
  ['anySymbol', 'symbol'],
]);

/** The arguments of `toHaveBeenCalledWith` and its like. */
export function expectedArguments(context: Context, nodes: readonly ts.Expression[]): Arguments {
  return { arity: 'exact', items: nodes.map(node => readArgument(context, node, 'equivalent')) };
}

/** Whether `arg.equivalent` could pass where the runner's own comparison of these arguments fails. */
export function comparesOtherwise(context: Context, call: ts.CallExpression, isNegated: boolean): boolean {
  const equality = equalityAt(call);
  const isSettled = (leaf: ts.Expression): boolean =>
    equality.looser.includes('error') &&
    ts.findAncestor(leaf.parent, ts.isCallExpression) === call &&
    isNewError(context, leaf);
  return kindsOf(context, call.arguments, isSettled).differUnder(equality, isNegated ? 'none' : 'some');
}

/** What the arguments are made of, apart from matchers and doubles. */
export function kindsOf(
  context: Context,
  nodes: readonly ts.Expression[],
  isSettled?: (leaf: ts.Expression) => boolean,
): ValueKinds {
  const isMatcher = (leaf: ts.Expression): boolean =>
    ts.isCallExpression(leaf) &&
    !!(expectName(context, leaf.expression) || jestName(context, leaf.expression));
  return new ValueKinds(
    context,
    nodes,
    leaf => isMatcher(leaf) || isDouble(context, leaf) || mayBeMatcher(context, leaf) || !!isSettled?.(leaf),
  );
}

function equalityAt(node: ts.Node): Equality {
  const runner = isVitest(node) ? 'vitest' : 'jest';
  return equalityOf(runner, majorOf(runner, node));
}

/** `calledWith` looks only at the arguments that it lists. */
export function calledWithArguments(context: Context, call: ts.CallExpression): Arguments {
  // It compared by identity until jest-mock-extended took up this dependency.
  const isDeep = !isVitest(call) && installed('jest-mock-extended', call)?.dependencies?.['fast-deep-equal'];
  const comparison = isDeep ? 'deepEqual' : 'same';
  if (isDeep && kindsOf(context, call.arguments).differUnder(equalityOf('mock-extended'), 'both'))
    throw unsupported(call, 'calledWith on an error or a built-in object');
  return { arity: 'lenient', items: call.arguments.map(node => readArgument(context, node, comparison)) };
}

function readArgument(context: Context, node: ts.Expression, comparison: string): Argument {
  const call = unwrap(node);
  const errors =
    comparison === 'equivalent' && equalityAt(node).looser.includes('error')
      ? leavesOf(node).filter(leaf => isNewError(context, leaf))
      : [];
  const code = textWith(
    node,
    errors.map(error => [error, errorWith(error, ['message'])]),
  );
  if (errors[0] === node) return { node, code };
  if (errors.length > 0) return valueArgument(context, node, comparison, code);
  const isNested = (leaf: ts.Expression): boolean =>
    leaf !== node &&
    ts.isCallExpression(leaf) &&
    !!(expectName(context, leaf.expression) || jestName(context, leaf.expression)?.name.startsWith('any'));
  if (comparison === 'deepEqual' && leavesOf(node).some(isNested))
    throw unsupported(node, 'A matcher inside an argument of calledWith, which never matches,');
  if (isDouble(context, node)) return { node, code: textOf(node) };
  if (!ts.isCallExpression(call))
    return valueArgument(context, node, mayBeMatcher(context, node) ? 'equivalent' : comparison);
  // A runner's matchers work in a selector as they are, and so do mock-extended's.
  const runners = expectName(context, call.expression);
  // Those that look into an object must see it as it is now, and `not` must not take a missing argument.
  if (runners) {
    const code = textOf(node);
    if (/^(any|anything|string\w+|closeTo)$/.test(runners)) return { node, code };
    return { node, code: matcher('equivalent', code), compared: { by: 'equivalent', node, code } };
  }
  const found = jestName(context, call.expression);
  if (!found?.isExtended || found.name.startsWith('mock'))
    return valueArgument(context, node, mayBeMatcher(context, node) ? 'equivalent' : comparison);
  const [first] = call.arguments;
  const type = TYPE_NAMES.get(found.name);
  if (found.name === 'any') return { node, code: matcher('any'), accepts: 'anything' };
  if (type) return { node, code: matcher('ofType', quoted(type)) };
  if (first && (found.name === 'isA' || found.name === 'matches'))
    return { node, code: matcher(found.name === 'isA' ? 'instanceOf' : 'is', textOf(first)) };
  return { node, code: textOf(node) };
}

function isDouble({ checker }: Context, node: ts.Expression): boolean {
  const isProxy = (type: ts.Type): boolean =>
    /MockProxy/.test(type.aliasSymbol?.name ?? '') || (type.isIntersection() && type.types.some(isProxy));
  return partsOf(roughTypeOf(checker, unwrap(node))).every(isProxy);
}

function mayBeMatcher(context: Context, node: ts.Expression): boolean {
  if (ts.isObjectLiteralExpression(node) && !node.properties.some(ts.isSpreadAssignment))
    return node.properties.some(each => each.name?.getText().includes('asymmetricMatch'));
  const slot = context.slots.readBy(node);
  const isMade = ({ value }: { value?: ts.Expression }): boolean =>
    !!value && ts.isCallExpression(value) && !!expectName(context, value.expression);
  return (
    context.checker.getTypeAtLocation(node).getProperty('asymmetricMatch') !== undefined ||
    (!!slot && context.slots.into(slot).some(isMade))
  );
}
