import { ts } from 'ts-morph';
import { isLiteralProperty } from '../flow/project.ts';
import { isAll, isCallable, isUntyped, OLD_TYPE, spell } from '../flow/types.ts';
import type { Creation } from '../model.ts';
import { castsAround, isAssignment, nameOf, unwrap, withWrappers } from '../syntax.ts';
import type { Survey } from './survey.ts';

/** The type that the tested code expects of a mock function whose old type was `any`. */
export interface ExpectedType {
  readonly type: ts.Type;
  /** `undefined` if it cannot be named, or if any function will do. */
  spellAt(node: ts.Node): string | undefined;
}

export function expectedTypeOf(survey: Survey, creation: Creation): ExpectedType | undefined {
  const { checker } = survey.context;
  for (const value of survey.origins.spreadOf(creation).values) {
    const outer = withWrappers(value);
    if (survey.holders.has(value)) continue;
    if (castsAround(value, outer).length > 0 || isInVariable(survey.origins.slotFedBy(value))) continue;
    const place = isAssignment(outer.parent) ? unwrap(outer.parent.left) : outer.parent;
    const name =
      isLiteralProperty(place) || ts.isPropertyAccessExpression(place) || ts.isPropertyDeclaration(place)
        ? nameOf(place)
        : undefined;
    const owner = name === undefined ? undefined : mockedType(ownerOf(survey, place));
    const property = owner?.getProperty(name!);
    const declared = property?.declarations?.[0] && ts.getNameOfDeclaration(property.declarations[0]);
    const expected = declared ? checker.getTypeAtLocation(declared) : checker.getContextualType(outer);
    if (!expected || isUntyped(expected) || !isCallable(expected)) continue;
    const type = expected.getNonNullableType();
    const signatures = type.getCallSignatures();
    const takesAnyFunction =
      signatures.length > 0 &&
      type.getProperties().length === 0 &&
      signatures.every(each =>
        isAll(each.getReturnType(), ts.TypeFlags.Void | ts.TypeFlags.Any | ts.TypeFlags.Unknown),
      );
    const spellAt = (node: ts.Node): string | undefined => {
      if (takesAnyFunction) return undefined;
      const ownerText =
        owner && (owner.symbol ?? owner.aliasSymbol)?.name.startsWith('__') === false
          ? spell(checker, owner, node)
          : undefined;
      if (ownerText === undefined) return spell(checker, type, node);
      return type === expected ? `${ownerText}['${name}']` : `NonNullable<${ownerText}['${name}']>`;
    };
    return { type, spellAt };
  }
  return undefined;
}

function isInVariable(slot: ts.Node | undefined): boolean {
  return slot !== undefined && !ts.isPropertyDeclaration(slot);
}

/** The type whose member a place is. */
function ownerOf(survey: Survey, place: ts.Node): ts.Type | undefined {
  const { checker } = survey.context;
  if (isLiteralProperty(place)) return expectedOfLiteral(survey, place.parent);
  if (ts.isPropertyDeclaration(place)) {
    const base = place.parent.heritageClauses?.[0]?.types[0];
    return base && checker.getTypeAtLocation(base);
  }
  return checker.getTypeAtLocation((place as ts.PropertyAccessExpression).expression);
}

/** Without what an old library adds to the type of a mock. */
function mockedType(type: ts.Type | undefined): ts.Type | undefined {
  if (OLD_TYPE.test(type?.aliasSymbol?.name ?? '')) return type!.aliasTypeArguments?.[0];
  return type?.isIntersection() && OLD_TYPE.test(type.types[0]!.aliasSymbol?.name ?? '')
    ? type.types.at(-1)
    : type;
}

/** The type that a literal is given, directly or through the variable that holds it. */
function expectedOfLiteral(survey: Survey, literal: ts.Expression): ts.Type | undefined {
  const { checker, slots } = survey.context;
  const made = ts.isCallExpression(literal.parent) ? survey.origins.creationAt(literal.parent) : undefined;
  const [argument] = made ? ((literal.parent as ts.CallExpression).typeArguments ?? []) : [];
  if (argument) return checker.getTypeFromTypeNode(argument);
  const slot = slots.fedBy(literal);
  const reads =
    slot && ts.isVariableDeclaration(slot) ? slots.outOf(slot).flatMap(({ value }) => value ?? []) : [];
  return [literal, ...reads]
    .map(node => checker.getContextualType(node)?.getNonNullableType())
    .find(type => type && !isUntyped(type));
}
