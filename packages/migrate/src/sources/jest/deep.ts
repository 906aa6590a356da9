import { ts } from 'ts-morph';
import { reachable } from '../../conversion/collections.ts';
import type { Context } from '../../conversion/context.ts';
import { isPrimitive } from '../../conversion/flow/types.ts';
import { Unconvertible } from '../../conversion/model.ts';
import { isAccess, linksAfter, nameOf, unwrap, withWrappers } from '../../conversion/syntax.ts';
import { isPlainValue } from '../expected-values.ts';
import { unsupported } from '../pieces.ts';

const MOST_TYPES = 200;

/** Refuses a deep mock that would behave otherwise with `nested: true`. */
export function refuseWhatIsNotNested(
  context: Context,
  call: ts.CallExpression,
  partial: ts.Expression | undefined,
): void {
  const given = partial && unwrap(partial);
  const isPlain = (field: ts.ObjectLiteralElementLike): boolean =>
    ts.isPropertyAssignment(field)
      ? isPlainValue(context, field.initializer)
      : ts.isShorthandPropertyAssignment(field) && isPlainValue(context, field.name);
  if (
    given &&
    given.getText() !== 'undefined' &&
    !(ts.isObjectLiteralExpression(given) && given.properties.every(isPlain))
  )
    throw unsupported(given, 'An object among the starting values of a deep mock');
  const fieldNames = given && ts.isObjectLiteralExpression(given) ? given.properties.map(nameOf) : [];
  const { checker, project } = context;
  const members = usedMembersOf(context, call);
  const constructed = members.find(
    member => checker.getTypeOfSymbol(member).getNonNullableType().getConstructSignatures().length > 0,
  );
  if (constructed)
    throw new Unconvertible(
      call,
      `new on its member ${constructed.name} gives an empty object, where it would give a double that has every method.`,
      'Use mock<T>({ nested: true }) by hand, and verify the calls of what is constructed.',
    );
  const isMeasured = (member: ts.Symbol): boolean =>
    !fieldNames.includes(member.name) &&
    project
      .membersNamed(member.name)
      .some(
        name =>
          isAccess(name.parent) &&
          linksAfter(name.parent)[0]?.name === 'length' &&
          !!member.declarations?.includes(project.propertyOf(name) as ts.Declaration),
      );
  const measured = members.find(isMeasured);
  if (measured)
    throw new Unconvertible(
      call,
      `The length of its member ${measured.name} is 0, where it would be another nested name.`,
      `Use mock<T>({ nested: true }) by hand, and give ${measured.name} a value.`,
    );
}

/** The members inside the mocked type, by ways whose names the project uses. */
function usedMembersOf({ checker, project }: Context, call: ts.CallExpression): ts.Symbol[] {
  const [written] = call.typeArguments ?? [];
  const root = written ? checker.getTypeFromTypeNode(written) : checker.getContextualType(withWrappers(call));
  const typeOf = (member: ts.Symbol): ts.Type => checker.getTypeOfSymbol(member).getNonNullableType();
  const membersOf = (type: ts.Type): ts.Symbol[] =>
    isPrimitive(type)
      ? []
      : type.getProperties().filter(({ name }) => name !== 'constructor' && project.accessesMember(name));
  let count = 0;
  const types = reachable(root ? [root] : [], type =>
    ++count > MOST_TYPES ? [] : membersOf(type).map(typeOf),
  );
  return [...types].flatMap(membersOf);
}
