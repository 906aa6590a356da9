import { ts } from 'ts-morph';
import { isJavaScript } from '../syntax.ts';

const { TypeFlags } = ts;
const PRIMITIVE =
  TypeFlags.StringLike |
  TypeFlags.NumberLike |
  TypeFlags.BigIntLike |
  TypeFlags.BooleanLike |
  TypeFlags.ESSymbolLike |
  TypeFlags.VoidLike |
  TypeFlags.Null;

/** The names of the old libraries' types. */
export const OLD_TYPE: RegExp = /Sinon[A-Z]|MockProxy|CalledWithMock|\bMocked(Object|Function)?\b|\bjest\./;

export function partsOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function isUntyped(type: ts.Type): boolean {
  return (type.flags & (TypeFlags.Any | TypeFlags.Unknown)) !== 0;
}

export function isAll(type: ts.Type, flags: ts.TypeFlags): boolean {
  const has = (part: ts.Type): boolean =>
    (part.flags & flags) !== 0 || (part.isIntersection() && part.types.some(has));
  return partsOf(type).every(has);
}

export function isPrimitive(type: ts.Type): boolean {
  return isAll(type, PRIMITIVE);
}

export function isCallable(type: ts.Type): boolean {
  return partsOf(type.getNonNullableType()).every(
    part => part.getCallSignatures().length + part.getConstructSignatures().length > 0,
  );
}

export function mayBeUndefined(type: ts.Type): boolean {
  return isUntyped(type) || partsOf(type).some(part => part.flags & TypeFlags.VoidLike);
}

export function mayGivePromise(method: ts.Type): boolean {
  if (isUntyped(method)) return true;
  const signatures = method.getNonNullableType().getCallSignatures();
  return signatures.some(signature => signature.getReturnType().getProperty('then') !== undefined);
}

export function isPublic({ valueDeclaration }: ts.Symbol): boolean {
  if (!valueDeclaration) return true;
  const name = ts.getNameOfDeclaration(valueDeclaration);
  const flags = ts.getCombinedModifierFlags(valueDeclaration);
  return (
    !(flags & ts.ModifierFlags.NonPublicAccessibilityModifier) && !(name && ts.isPrivateIdentifier(name))
  );
}

/** Whether the member is written as `find() {}`, and not as a property that holds a function. */
export function isDeclaredMethod(symbol: ts.Symbol | undefined): boolean {
  return !!symbol?.declarations?.some(each => ts.isMethodDeclaration(each) || ts.isMethodSignature(each));
}

/**
 * The type of a value, with `object` for an object literal. To type `{ id: 1 }` the compiler resolves the call around
 * it, and keeps what that took: for each `expect(…)`, a table of all its matchers.
 */
export function roughTypeOf(checker: ts.TypeChecker, node: ts.Expression): ts.Type {
  return ts.isObjectLiteralExpression(node) ? checker.getNonPrimitiveType() : checker.getTypeAtLocation(node);
}

/** The type of a class's instances. */
export function instanceTypeOf(checker: ts.TypeChecker, constructor: ts.Expression): ts.Type {
  const type = checker.getTypeAtLocation(constructor);
  const prototype = type.getProperty('prototype');
  const instance = prototype && checker.getTypeOfSymbol(prototype);
  return instance && !isUntyped(instance)
    ? instance
    : (type.getConstructSignatures()[0]?.getReturnType() ?? checker.getAnyType());
}

/** How many arguments a function takes. */
export interface Arity {
  readonly required: number;
  /** Whether a call may have `undefined` at this index. */
  takesUndefinedAt(index: number): boolean;
  takesAt(index: number): boolean;
}

const UNKNOWN_ARITY: Arity = { required: 0, takesUndefinedAt: () => true, takesAt: () => true };

export function arityOf(checker: ts.TypeChecker, type: ts.Type | undefined): Arity {
  const signatures = type?.getNonNullableType().getCallSignatures() ?? [];
  // Nothing holds a caller to what a function in JavaScript declares.
  if (
    signatures.length === 0 ||
    signatures.some(({ declaration }) => declaration && isJavaScript(declaration))
  )
    return UNKNOWN_ARITY;
  const restOf = ({ parameters }: ts.Signature): ts.Type | undefined => {
    const last = parameters.at(-1);
    const node = last?.valueDeclaration;
    if (!last || !node || !ts.isParameter(node) || !node.dotDotDotToken) return undefined;
    return checker.getTypeOfSymbol(last).getNumberIndexType() ?? checker.getAnyType();
  };
  const isRequired = ({ valueDeclaration: node }: ts.Symbol): boolean =>
    !!node && ts.isParameter(node) && !node.dotDotDotToken && !checker.isOptionalParameter(node);
  return {
    required: Math.min(...signatures.map(({ parameters }) => parameters.filter(isRequired).length)),
    takesAt: index => signatures.some(each => index < each.parameters.length || restOf(each)),
    takesUndefinedAt: index =>
      signatures.some(each => {
        const rest = restOf(each);
        return (
          index < each.parameters.length - (rest ? 1 : 0) || (rest !== undefined && mayBeUndefined(rest))
        );
      }),
  };
}

/** The type as it can be written at a place, without `any` or an import. */
export function spell(checker: ts.TypeChecker, type: ts.Type, at: ts.Node): string | undefined {
  const text = checker.typeToString(
    type,
    at,
    ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseFullyQualifiedType,
  );
  return /\bimport\(|\bany\b|\bthis\b|\n/.test(text) || OLD_TYPE.test(text) || text.length > 120
    ? undefined
    : text;
}
