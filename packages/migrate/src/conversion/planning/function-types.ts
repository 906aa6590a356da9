import { ts } from 'ts-morph';
import { isLiteralProperty } from '../flow/project.ts';
import { isAll, isCallable, isUntyped, spell } from '../flow/types.ts';
import type { Creation } from '../model.ts';
import { castsAround, flatText, nameOf, withWrappers } from '../syntax.ts';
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
    if (
      castsAround(value, outer).length > 0 ||
      survey.origins.slotFedBy(value)?.getSourceFile() === value.getSourceFile()
    )
      continue;
    const name = isLiteralProperty(outer.parent) ? nameOf(outer.parent) : undefined;
    const owner =
      name === undefined ? undefined : expectedOfLiteral(survey, outer.parent.parent as ts.Expression);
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
      const indirect = ownerText === undefined ? asParameter(outer) : `${ownerText}['${name}']`;
      const present = indirect && type !== expected ? `NonNullable<${indirect}>` : indirect;
      return ownerText === undefined ? (spell(checker, type, node) ?? present) : present;
    };
    return { type, spellAt };
  }
  return undefined;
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

function asParameter(argument: ts.Expression): string | undefined {
  const { parent } = argument;
  if (!ts.isCallOrNewExpression(parent) || !ts.isIdentifier(parent.expression)) return undefined;
  const list = ts.isNewExpression(parent) ? 'ConstructorParameters' : 'Parameters';
  return `${list}<typeof ${flatText(parent.expression)}>[${parent.arguments!.indexOf(argument)}]`;
}
