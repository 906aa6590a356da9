import { ts } from 'ts-morph';
import { leavesOf } from '../sources/expected-values.ts';
import type { Context } from './context.ts';
import { isCallable, isPrimitive, isUntyped } from './flow/types.ts';
import type { Argument, Creation, Step, Verify } from './model.ts';
import { unwrap } from './syntax.ts';

const MOST_TYPES = 200;

/**
 * A check that demands a call, with `save({ id: 1 })` for `save(arg.deepEqual({ id: 1 }))`. Any other step is given back.
 *
 * A run of the tests shows where that accepts less than the old check. It cannot show where it accepts more, so such
 * arguments keep their matcher.
 */
export function withPlainValues(context: Context, step: Step, mocks: readonly Creation[]): Step {
  const { action } = step;
  if (action.kind !== 'verify' || !demandsCall(action)) return step;
  // sinon's `a.calledBefore(b)` also passes if `b` is never called, which few tests mean.
  if (action.onlyIfCalled)
    return withPlainValues(context, { ...step, action: { ...action, onlyIfCalled: false } }, mocks);
  if (!action.args) return step;
  // sinon compares errors by identity, and a plain value compares them by content.
  const mindsErrors = mocks.some(({ source }) => source === 'sinon');
  // A plain value may tell two instances apart by hidden state, and so count one call where there were two.
  const mindsInstances = typeof action.count === 'number';
  const needsMatcher = (type: ts.Type): boolean =>
    (mindsErrors && ['name', 'message', 'stack'].every(name => type.getProperty(name))) ||
    (mindsInstances && ((type.symbol?.flags ?? 0) & ts.SymbolFlags.Class) !== 0);

  function plainOf(item: Argument): Argument {
    const { node, compared } = item;
    if (!compared) return item.isValue && item.accepts ? { ...item, accepts: undefined } : item;
    if (compared.by !== 'deepEqual' && compared.by !== 'equivalent') return item;
    const isRisky = (mindsErrors || mindsInstances) && mayHold(context, compared.node, needsMatcher);
    return isRisky || leavesOf(compared.node).some(leaf => mayAcceptMissing(context, leaf))
      ? item
      : { node, code: compared.code };
  }

  const { args } = action;
  const items = args.items.map(plainOf);
  const allowsUndefinedAfter = args.arity === 'exact';
  // Under a count, a selector that finds fewer calls could make a wrong count right.
  const mayBeAll = args.arity === 'leading' && typeof action.count !== 'number';
  const isSame = items.every((item, index) => item === args.items[index]);
  if (!allowsUndefinedAfter && !mayBeAll && isSame) return step;
  return { ...step, action: { ...action, args: { ...args, items, allowsUndefinedAfter, mayBeAll } } };
}

/** In `{ id: sinon.match.any }` the field has to be there, which a plain value does not ask. */
function mayAcceptMissing({ names }: Context, leaf: ts.Expression): boolean {
  const node = unwrap(leaf);
  const { module = '', path = '' } = names.of(ts.isCallExpression(node) ? node.expression : node) ?? {};
  return (
    /^(match(\.any|\.falsy)?|expect\.not\..*)$/.test(path) ||
    (/mockito|mock-extended/.test(module) && /^(anything|any|notNull|captor|matches)$/.test(path))
  );
}

/** A count that is computed may be zero, or only an upper bound. */
function demandsCall({ count }: Verify): boolean {
  return count !== 0 && typeof count !== 'function';
}

/** Whether a value may have a part of such a type, at any depth. What is untyped may have anything. */
function mayHold({ checker }: Context, value: ts.Expression, isSought: (type: ts.Type) => boolean): boolean {
  const types = new Set(leavesOf(value).map(leaf => checker.getTypeAtLocation(unwrap(leaf))));
  for (const type of types) {
    if (isUntyped(type) || type.flags & ts.TypeFlags.NonPrimitive || types.size > MOST_TYPES) return true;
    if (isPrimitive(type) || isCallable(type)) continue;
    if (isSought(type)) return true;
    for (const part of typesIn(checker, type)) types.add(part);
  }
  return false;
}

function typesIn(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (type.isUnionOrIntersection()) return type.types;
  const isReference = ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference) !== 0;
  const items = isReference ? checker.getTypeArguments(type as ts.TypeReference) : [];
  if (checker.isArrayLikeType(type)) return items;
  return [
    ...items,
    ...checker.getIndexInfosOfType(type).map(info => info.type),
    ...type.getProperties().map(member => checker.getTypeOfSymbol(member)),
  ];
}
