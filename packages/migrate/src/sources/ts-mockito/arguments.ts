import { ts } from 'ts-morph';
import type { Context } from '../../conversion/context.ts';
import { isAll, isPrimitive, partsOf } from '../../conversion/flow/types.ts';
import type { Argument, Arguments, Code } from '../../conversion/model.ts';
import { isFunction, isUndefined, returnedBy, unwrap } from '../../conversion/syntax.ts';
import { equalityOf } from '../equalities.ts';
import {
  errorWith,
  isError,
  isNewError,
  isPlainValue,
  leavesOf,
  refuseHiddenMatcher,
  valueArgument,
  withKey,
} from '../expected-values.ts';
import { fixed, matcher, operand, predicate, quoted, textOf, textWith, unsupported } from '../pieces.ts';
import { ValueKinds, type Wish } from '../value-kinds.ts';
import { calledName, mockitoName } from './names.ts';

type Match = Omit<Argument, 'node'>;

const NOT_MATCHERS = new Set([
  '',
  'mock',
  'spy',
  'instance',
  'when',
  'verify',
  'capture',
  'reset',
  'resetCalls',
]);
const TYPE_NAMES = new Map([
  ['anyString', 'string'],
  ['anyNumber', 'number'],
  ['anyFunction', 'function'],
]);

/** ts-mockito wants exactly these arguments, and compares objects by identity. */
export function readArguments(context: Context, call: ts.CallExpression, wish: Wish): Arguments {
  return {
    arity: 'exact',
    items: call.arguments.map(node => ({
      ...(ownMatcher(context, node, wish) ?? readMatcher(context, node) ?? sameValue(context, node)),
      node,
    })),
  };
}

/** Where lodash compares by rules of its own, ts-mockito's matcher stays, and `arg.deepEqual` asks it. */
function ownMatcher(context: Context, node: ts.Expression, wish: Wish): Match | undefined {
  const { name, args = [] } = matcherCall(context, unwrap(node)) ?? {};
  if (name !== 'deepEqual' && name !== 'objectContaining') return undefined;
  const isSettled = (leaf: ts.Expression): boolean =>
    isMatcher(context, leaf) ||
    isDouble(context, leaf) ||
    (name === 'deepEqual' && isNewError(context, leaf));
  const equality = equalityOf(name === 'deepEqual' ? 'ts-mockito' : 'ts-mockito objectContaining');
  const differs = new ValueKinds(context, args, isSettled).differUnder(equality, wish);
  return differs ? { code: matcher('deepEqual', textOf(node)) } : undefined;
}

function sameValue(context: Context, node: ts.Expression): Match {
  refuseHiddenMatcher(context, node, each => isMatcher(context, each));
  if (node.getText() === 'NaN') throw unsupported(node, 'NaN, which matches nothing there,');
  return isDouble(context, node) ? { code: textOf(node) } : valueArgument(context, node, 'same');
}

function isDouble(context: Context, node: ts.Expression): boolean {
  return calledName(context, unwrap(node)) === 'instance';
}

function isMatcher(context: Context, node: ts.Node): boolean {
  const name = ts.isCallExpression(node) ? mockitoName(context, node.expression)?.name : undefined;
  if (name !== undefined) return !NOT_MATCHERS.has(name);
  if (!ts.isNewExpression(node)) return false;
  return (
    context.checker
      .getTypeAtLocation(node)
      .getBaseTypes()
      ?.some(({ symbol }) => symbol?.name === 'Matcher') ?? false
  );
}

function readMatcher(context: Context, expression: ts.Expression): Match | undefined {
  const found = matcherCall(context, unwrap(expression));
  if (!found) return undefined;
  const {
    name,
    args: [first, second],
  } = found;
  const type = TYPE_NAMES.get(name);
  if (type) return { code: matcher('ofType', quoted(type)) };
  if (name === 'anything') return { code: matcher('any'), accepts: 'anything' };
  if (name === 'notNull') return { code: matcher('not', fixed('null')), accepts: 'undefined' };
  if (first && name === 'strictEqual') return sameValue(context, first);
  if (first && name === 'anyOfClass') return { code: matcher('instanceOf', textOf(first)) };
  if (first && name === 'deepEqual')
    return isDouble(context, first)
      ? { code: textOf(first) }
      : valueArgument(context, first, 'deepEqual', withMatchers(context, first));
  if (first && name === 'match') return { code: matcher('matches', patternFrom(context, first)) };
  if (first && name === 'objectContaining') return { code: matcher('partial', fieldsFrom(context, first)) };
  if (first && second && name === 'between' && !/\bvalue\b/.test(expression.getText()))
    return { code: predicate(out => `value >= ${operand(first)(out)} && value <= ${operand(second)(out)}`) };
  throw unsupported(expression, name);
}

/** A call of a matcher, or of a helper that only passes its own parameters on to one. */
function matcherCall(
  context: Context,
  node: ts.Expression,
  depth = 0,
): { name: string; args: readonly ts.Expression[] } | undefined {
  if (!ts.isCallExpression(node) || depth > 3) return undefined;
  const name = calledName(context, node);
  if (name !== undefined) return NOT_MATCHERS.has(name) ? undefined : { name, args: node.arguments };
  const helper = context.slots.readBy(node);
  if (!helper || !isFunction(helper) || (ts.isBlock(helper.body!) && helper.body.statements.length !== 1))
    return undefined;
  const [result] = returnedBy(helper);
  const inner = result && matcherCall(context, unwrap(result), depth + 1);
  const args = inner?.args.map(
    each => node.arguments[helper.parameters.findIndex(({ name: own }) => own.getText() === each.getText())],
  );
  return inner && args?.every(each => each !== undefined) ? { name: inner.name, args } : undefined;
}

function withMatchers(context: Context, value: ts.Expression): Code {
  const parts = leavesOf(value).flatMap(leaf => {
    const found = readMatcher(context, leaf);
    if (!found) refuseHiddenMatcher(context, leaf, each => isMatcher(context, each));
    // lodash compares errors by their name and message.
    const code =
      found?.code ??
      (isNewError(context, leaf) ? errorWith(leaf, ['name', 'message']) : otherError(context, leaf));
    return code ? [[leaf, code] as const] : [];
  });
  return textWith(value, parts);
}

function otherError(context: Context, leaf: ts.Expression): Code | undefined {
  return isError(context, leaf) ? withKey(leaf, matcher('equivalent', textOf(leaf))) : undefined;
}

/** `match` takes a string for the source of a regular expression. */
function patternFrom({ checker }: Context, node: ts.Expression): Code {
  return isAll(checker.getTypeAtLocation(node), ts.TypeFlags.Object)
    ? textOf(node)
    : out => `new RegExp(${out.text(node)})`;
}

/** lodash's `isMatch` knows no matchers, and takes an array for a subset in any order. */
function fieldsFrom(context: Context, node: ts.Expression): Code {
  const { checker } = context;
  const seen = new Set<ts.Type>();
  const holdsList = (type: ts.Type): boolean => {
    if (isPrimitive(type) || seen.has(type)) return false;
    seen.add(type);
    const fields = type
      .getNonNullableType()
      .getProperties()
      .filter(({ flags }) => flags & ts.SymbolFlags.Property);
    return (
      checker.isArrayLikeType(type.getNonNullableType()) ||
      fields.some(field => holdsList(checker.getTypeOfSymbol(field)))
    );
  };
  refuseHiddenMatcher(context, node, each => isMatcher(context, each));
  if (
    leavesOf(node).some(
      leaf =>
        isUndefined(leaf) ||
        (leaf !== node &&
          partsOf(checker.getTypeAtLocation(leaf)).some(({ flags }) => flags & ts.TypeFlags.Undefined)),
    )
  )
    throw unsupported(node, 'objectContaining with a field that may be undefined');
  const isInstance = checker.getTypeAtLocation(node).isClass();
  if (isInstance || isPlainValue(context, node) || holdsList(checker.getTypeAtLocation(node)))
    throw unsupported(node, 'objectContaining with an array or an instance of a class');
  return textOf(node);
}
