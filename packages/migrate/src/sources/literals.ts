import { ts } from 'ts-morph';
import type { Context } from '../conversion/context.ts';
import { isCallable, isDeclaredMethod, isPublic } from '../conversion/flow/types.ts';
import type { Creation } from '../conversion/model.ts';
import type { Survey } from '../conversion/planning/survey.ts';
import { findInside, isCast, isFunction, nameOf, unwrap, withWrappers } from '../conversion/syntax.ts';
import { literalWithout, textOf } from './pieces.ts';

/** The mock function that a call makes, if it is a plain one. */
export type FunctionReader = (call: ts.CallExpression) => Creation | undefined;

/** A property of a literal whose value is a new mock function. */
export interface MockedProperty {
  readonly property: ts.Node;
  readonly name: string;
  readonly call: ts.Node;
  readonly made: Creation;
}

export function mockedProperties(
  literal: ts.ObjectLiteralExpression,
  read: FunctionReader,
): MockedProperty[] {
  if (literal.properties.some(ts.isSpreadAssignment)) return [];
  return literal.properties.flatMap(property => {
    const name = nameOf(property);
    if (!ts.isPropertyAssignment(property) || name === undefined) return [];
    const value = unwrap(property.initializer);
    for (let call = value; ts.isCallExpression(call); call = call.expression.expression) {
      const made = read(call);
      if (made) return made.node === value && !made.problem ? [{ property, name, call, made }] : [];
      if (!ts.isPropertyAccessExpression(call.expression)) break;
    }
    return [];
  });
}

/** What a mock takes over from a literal: its mock functions become members, and the rest starting values. */
export function takenFrom(
  partial: ts.ObjectLiteralExpression,
  members: readonly MockedProperty[],
): Pick<Creation, 'partial' | 'setup' | 'options'> {
  const dropped = new Set(members.map(({ property }) => property));
  return {
    partial,
    options: dropped.size < partial.properties.length ? { props: literalWithout(partial, dropped) } : {},
    setup: members.flatMap(({ name, made }) => made.setup.map(({ action }) => ({ member: name, action }))),
  };
}

/** A literal of mock functions that has the old library's type for a mocked `T`, or that of a service `T`, is one mock of `T`. */
export function readLiteral(
  context: Context,
  literal: ts.ObjectLiteralExpression,
  isMockedType: (type: ts.TypeReferenceNode) => boolean,
  read: FunctionReader,
): { creation: Creation; calls: ts.Node[] } | undefined {
  const { checker, project, slots } = context;
  const node = withWrappers(literal);
  const slot = node === literal || ts.isParenthesizedExpression(node) ? slots.fedBy(literal) : undefined;
  const owner = isCast(node)
    ? node
    : slot && (isFunction(slot) || ts.isVariableDeclaration(slot))
      ? slot
      : undefined;
  const declared = owner?.getSourceFile() === literal.getSourceFile() ? owner.type : undefined;
  const hasOldType = declared && ts.isTypeReferenceNode(declared) && isMockedType(declared);
  const mocked = hasOldType ? declared.typeArguments?.[0] : declared;
  if (
    !mocked ||
    !literal.properties.every(each => ts.isPropertyAssignment(each) || ts.isShorthandPropertyAssignment(each))
  )
    return undefined;
  const functions = mockedProperties(literal, read);
  if (!hasOldType && !standsForService(context, mocked, functions)) return undefined;
  const members = checker.getTypeFromTypeNode(mocked).getProperties().filter(isPublic);
  const isMethod = ({ name, made }: MockedProperty): boolean =>
    made.sandbox === functions[0]!.made.sandbox &&
    members.some(each => each.name === name && isCallable(checker.getTypeOfSymbol(each)));
  if (functions.length === 0 || !functions.every(isMethod)) return undefined;
  const given = new Set(literal.properties.map(nameOf));
  const properties = members
    .map(({ name }) => name)
    .filter(name => !given.has(name) && project.accessesMember(name));
  // The list of what the literal lacks would be longer than the literal.
  if (properties.length > literal.properties.length + 2) return undefined;
  const taken = takenFrom(literal, functions);
  const creation: Creation = {
    ...functions[0]!.made,
    ...taken,
    node: isCast(node) ? node : literal,
    shape: 'object',
    type: textOf(mocked),
    options: { ...taken.options, properties },
    standsFor: functions.map(({ made }) => made.node),
  };
  return { creation, calls: functions.map(({ call }) => call) };
}

/**
 * Whether the functions are methods of a type of the project's own. Code may copy an object of callbacks, or probe what
 * a package's type lacks, and a spy needs a real member to patch. A double allows none of that.
 */
function standsForService(
  { checker, project }: Context,
  type: ts.TypeNode,
  functions: readonly MockedProperty[],
): boolean {
  const isOwnMethod = ({ name }: MockedProperty): boolean => {
    const member = checker.getTypeFromTypeNode(type).getProperty(name);
    return isDeclaredMethod(member) && project.isOwn(member!.declarations![0]!);
  };
  const isSpiedOn = (node: ts.Node): boolean =>
    ts.isStringLiteralLike(node) &&
    ts.isCallExpression(node.parent) &&
    node.parent.arguments[1] === node &&
    functions.some(({ name }) => name === node.text);
  return functions.length > 1 && functions.every(isOwnMethod) && !findInside(type.getSourceFile(), isSpiedOn);
}

/** A literal lists its functions, where a double lists only those that are arranged. */
export function leaveListedLiterals({ reading, origins, units }: Survey): void {
  for (const mock of reading.creations) {
    if (!mock.partial || mock.partOf || unwrap(mock.node) !== mock.partial) continue;
    const node = origins.spreadOf(mock).values.find(value => {
      const { parent } = withWrappers(value);
      const isListed =
        ts.isCallExpression(parent) &&
        /^Object\.(keys|values|entries|assign)$/.test(parent.expression.getText());
      return isListed || ts.isSpreadAssignment(parent) || ts.isForInStatement(parent);
    });
    if (node)
      units.leave([mock], {
        node,
        reason: 'Its members are listed or copied, and a double lists only arranged ones.',
        remedy: 'Name the members one by one.',
      });
  }
}
