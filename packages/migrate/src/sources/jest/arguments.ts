import { ts } from 'ts-morph';
import type { Context } from '../../conversion/context.ts';
import { partsOf } from '../../conversion/flow/types.ts';
import type { Argument, Arguments } from '../../conversion/model.ts';
import { unwrap } from '../../conversion/syntax.ts';
import { valueArgument } from '../expected-values.ts';
import { matcher, quoted, textOf } from '../pieces.ts';
import { installed } from './installed.ts';
import { expectName, jestName } from './names.ts';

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

/** `calledWith` looks only at the arguments that it lists. */
export function calledWithArguments(context: Context, call: ts.CallExpression): Arguments {
  // It compared by identity until jest-mock-extended took up this dependency.
  const isDeep =
    !call.getSourceFile().text.includes('vitest') &&
    installed('jest-mock-extended', call)?.dependencies?.['fast-deep-equal'];
  const comparison = isDeep ? 'deepEqual' : 'same';
  return { arity: 'lenient', items: call.arguments.map(node => readArgument(context, node, comparison)) };
}

function readArgument(context: Context, node: ts.Expression, comparison: string): Argument {
  const call = unwrap(node);
  if (isDouble(context, node)) return { node, code: textOf(node) };
  if (!ts.isCallExpression(call))
    return valueArgument(context, node, mayBeMatcher(context, node) ? 'equivalent' : comparison);
  // A runner's matchers work in a selector as they are, and so do mock-extended's.
  if (expectName(context, call.expression)) return { node, code: textOf(node) };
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
  return partsOf(checker.getTypeAtLocation(unwrap(node))).every(isProxy);
}

function mayBeMatcher(context: Context, node: ts.Expression): boolean {
  const slot = context.slots.readBy(node);
  const isMade = ({ value }: { value?: ts.Expression }): boolean =>
    !!value && ts.isCallExpression(value) && !!expectName(context, value.expression);
  return (
    context.checker.getTypeAtLocation(node).getProperty('asymmetricMatch') !== undefined ||
    (!!slot && context.slots.into(slot).some(isMade))
  );
}
