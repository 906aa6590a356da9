import { ts } from 'ts-morph';
import type { Context } from '../../conversion/context.ts';
import { isCallable } from '../../conversion/flow/types.ts';
import type { Code, OldType } from '../../conversion/model.ts';
import { signatureFrom, textOf } from '../pieces.ts';
import { jestName } from './names.ts';

const OF_OBJECTS = /^(MockProxy|DeepMockProxy|Mocked|MockedObject|MockedObjectDeep)$/;
const OF_FUNCTIONS =
  /^(Mock|MockInstance|MockedFunction|MockedFn|CalledWithMock|SpyInstance|Spied|SpiedFunction|SpiedGetter)$/;

export function readType(context: Context, node: ts.TypeReferenceNode): OldType | undefined {
  const [argument] = node.typeArguments ?? [];
  if (node.typeName.getText() === 'ReturnType' && argument && ts.isTypeQueryNode(argument)) {
    const maker = jestName(context, argument.exprName)?.name ?? '';
    const [mocked] = argument.typeArguments ?? [];
    if (!/^(fn|mockFn|spyOn|mock)$/.test(maker)) return undefined;
    return {
      node,
      level: maker === 'mock' ? 'mock' : 'function',
      plain: mocked && maker !== 'spyOn' ? textOf(mocked) : undefined,
      argument: mocked,
    };
  }
  const found = jestName(context, node.typeName);
  if (found && OF_FUNCTIONS.test(found.name))
    return { node, level: 'function', plain: functionTypeFrom(context, node.typeArguments, found.engine) };
  if (!found || !OF_OBJECTS.test(found.name)) return undefined;
  const isFunction = argument && isCallable(context.checker.getTypeFromTypeNode(argument));
  return { node, level: isFunction ? 'function' : 'mock', plain: argument && textOf(argument), argument };
}

/** The function's type, from one type argument that is it, or from those for its result and its parameters. */
export function functionTypeFrom(
  { checker }: Context,
  types: readonly ts.TypeNode[] | undefined,
  engine: 'jest' | 'vitest',
  implementation?: ts.Node,
): Code | undefined {
  const [first, second] = types ?? [];
  if (!first) return undefined;
  if (!second) return isCallable(checker.getTypeFromTypeNode(first)) ? textOf(first) : undefined;
  const [parameters, result] = engine === 'jest' ? [second, first] : [first, second];
  return signatureFrom(parameters, result, implementation);
}
