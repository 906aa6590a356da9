import { ts } from 'ts-morph';
import { isCallable, isPublic } from '../../conversion/flow/types.ts';
import type { Creation } from '../../conversion/model.ts';
import type { Context } from '../../conversion/source.ts';
import { isCast, isFunction, nameOf, unwrap, withWrappers } from '../../conversion/syntax.ts';
import { literalWithout, textOf } from '../pieces.ts';
import { readCreation } from './creations.ts';
import { sinonName } from './names.ts';

/** An object literal of stubs that is declared to be a stubbed instance is one mock of that type. */
export function readLiteral(
  context: Context,
  literal: ts.ObjectLiteralExpression,
): { creation: Creation; calls: ts.Node[] } | undefined {
  if (
    !literal.properties.every(each => ts.isPropertyAssignment(each) || ts.isShorthandPropertyAssignment(each))
  )
    return undefined;
  const stubs = literal.properties.flatMap(property => stubIn(context, property));
  const mocked = stubs.length > 0 ? declaredType(context, literal) : undefined;
  if (!mocked || stubs.some(({ made }) => made.problem ?? made.sandbox !== stubs[0]!.made.sandbox))
    return undefined;
  const { checker, project } = context;
  const given = new Set(literal.properties.map(nameOf));
  const members = checker.getTypeFromTypeNode(mocked).getProperties();
  if (
    stubs.some(
      ({ name }) => !members.some(each => each.name === name && isCallable(checker.getTypeOfSymbol(each))),
    )
  )
    return undefined;
  const dropped = new Set(stubs.map(({ property }) => property));
  const { parent } = literal;
  const creation: Creation = {
    ...stubs[0]!.made,
    node: isCast(parent) && parent.type === mocked.parent ? parent : literal,
    shape: 'object',
    type: textOf(mocked),
    partial: literal,
    options: {
      properties: members
        .filter(isPublic)
        .map(({ name }) => name)
        .filter(name => !given.has(name) && project.accessesMember(name)),
      ...(dropped.size < literal.properties.length && { props: literalWithout(literal, dropped) }),
    },
    setup: stubs.flatMap(({ name, made }) => made.setup.map(({ action }) => ({ member: name, action }))),
    standsFor: stubs.map(({ made }) => made.node),
  };
  return { creation, calls: stubs.map(({ call }) => call) };
}

function stubIn(
  context: Context,
  property: ts.ObjectLiteralElementLike,
): { property: ts.Node; name: string; call: ts.Node; made: Creation }[] {
  const name = nameOf(property);
  if (!ts.isPropertyAssignment(property) || name === undefined) return [];
  const value = unwrap(property.initializer);
  for (let call = value; ts.isCallExpression(call);) {
    const found = sinonName(context, call.expression);
    const made =
      found?.name === 'stub' && call.arguments.length === 0 ? readCreation(context, call, found) : undefined;
    if (made) return made.node === value ? [{ property, name, call, made }] : [];
    if (!ts.isPropertyAccessExpression(call.expression)) break;
    call = call.expression.expression;
  }
  return [];
}

/** The `T` of the `SinonStubbedInstance<T>` that the literal is cast to, returned as or assigned to. */
function declaredType(context: Context, literal: ts.Expression): ts.TypeNode | undefined {
  const { parent } = literal;
  const slot =
    withWrappers(literal) === literal || ts.isParenthesizedExpression(parent)
      ? context.slots.fedBy(literal)
      : undefined;
  const owner = isCast(parent)
    ? parent
    : slot && (isFunction(slot) || ts.isVariableDeclaration(slot))
      ? slot
      : undefined;
  const type = owner?.getSourceFile() === literal.getSourceFile() ? owner.type : undefined;
  const isStubbed =
    type &&
    ts.isTypeReferenceNode(type) &&
    sinonName(context, type.typeName)?.name === 'SinonStubbedInstance';
  return isStubbed ? type.typeArguments?.[0] : undefined;
}
