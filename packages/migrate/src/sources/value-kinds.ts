import { ts } from 'ts-morph';
import type { Context } from '../conversion/context.ts';
import { isAll, isCallable, isPrimitive, isUntyped, partsOf } from '../conversion/flow/types.ts';
import type { Verify } from '../conversion/model.ts';
import { findInside, isAssignedTo, isUndefined, unwrap } from '../conversion/syntax.ts';
import type { Equality, ValueKind } from './equalities.ts';
import { leavesOf, onlyValueOf } from './expected-values.ts';

/** What a test wants of the calls that match: some, none, or both, as a count and an answer do. */
export type Wish = 'some' | 'none' | 'both';

export function wishOf(count: Verify['count']): Wish {
  if (count === 0) return 'none';
  return count === 'some' || typeof count === 'object' ? 'some' : 'both';
}

const MOST_LEVELS = 3;
const OF_RUNTIME = /\/lib\.[\w.]+\.d\.ts$|\/@types\/node\//;
/** Every library compares these by their content, and the same way. */
const AGREED = /^(Date|RegExp|Object|Function)$/;
/** The libraries part on ordinary values of these kinds, and on the others only by a quirk such as a hole in an array. */
const OFTEN_APART: ReadonlySet<ValueKind> = new Set(['error', 'builtIn']);

/** What an expected value is made of, as far as its code and its type tell. */
export class ValueKinds {
  /** The kinds of the values that are written out. */
  readonly #shown = new Set<ValueKind>();
  /** Those too that their fields may hold. */
  readonly #held = new Set<ValueKind>();
  readonly #seen = new Set<ts.Type | ts.Node>();
  readonly #context: Context;
  readonly #isSettled: (leaf: ts.Expression) => boolean;
  #isUntyped = false;

  /** `isSettled` tells the parts that are not compared as values, such as matchers. */
  constructor(
    context: Context,
    nodes: readonly ts.Expression[],
    isSettled: (leaf: ts.Expression) => boolean,
  ) {
    this.#context = context;
    this.#isSettled = isSettled;
    for (const node of nodes) this.#addValue(node, 0);
    if (this.#held.has('object') && writesSymbolKeys(context)) this.#held.add('symbolKey');
  }

  mayHold(...kinds: readonly ValueKind[]): boolean {
    return this.#isUntyped || kinds.some(kind => this.#held.has(kind));
  }

  /** Whether the new matcher could let a test pass that the old comparison failed. */
  differUnder({ looser, stricter }: Equality, wish: Wish): boolean {
    if (stricter.some(kind => this.#held.has(kind))) return true;
    if (wish === 'none') return this.mayHold(...looser);
    return wish === 'both' && looser.some(kind => OFTEN_APART.has(kind) && this.#shown.has(kind));
  }

  #addValue(expression: ts.Expression, level: number): void {
    const node = unwrap(ts.isSpreadElement(expression) ? expression.expression : expression);
    if (this.#seen.has(node) || this.#isSettled(node)) return;
    this.#seen.add(node);
    if (ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node)) {
      this.#held.add('object');
      if (findInside(node, each => each !== node && ts.isObjectLiteralExpression(each)))
        this.#held.add('innerObject');
      if (findInside(node, ts.isArrayLiteralExpression)) this.#held.add('array');
      if (leavesOf(node).some(isUndefined)) this.#held.add('undefinedField');
      return leavesOf(node).forEach(leaf => this.#addValue(leaf, 1));
    }
    const type = this.#context.checker.getTypeAtLocation(node);
    const value = isUntyped(type) ? onlyValueOf(this.#context, node) : node;
    if (value !== node) return this.#addValue(value, level);
    for (const kind of partsOf(type).flatMap(part => this.#kindsOf(part))) this.#shown.add(kind);
    this.#addType(type, level);
  }

  #addType(type: ts.Type, level: number): void {
    const { checker } = this.#context;
    if (isUntyped(type)) {
      this.#isUntyped = true;
      this.#held.add('object');
    }
    if (this.#seen.has(type) || isUntyped(type) || isPrimitive(type) || level > MOST_LEVELS) return;
    this.#seen.add(type);
    if (type.isUnion()) return type.types.forEach(part => this.#addType(part, level));
    if (isCallable(type)) return;
    const kinds = this.#kindsOf(type);
    for (const kind of ['object' as const, ...kinds]) this.#held.add(kind);
    if (level > 0) this.#held.add('innerObject');
    const fields = type.getProperties().filter(({ flags }) => flags & ts.SymbolFlags.Property);
    const inner =
      kinds.length > 0 ? typeArgumentsOf(checker, type) : fields.map(each => checker.getTypeOfSymbol(each));
    for (const each of [...inner, type.getStringIndexType() ?? []].flat()) this.#addType(each, level + 1);
  }

  #kindsOf(type: ts.Type): ValueKind[] {
    const { checker } = this.#context;
    if (isPrimitive(type) || isUntyped(type) || isCallable(type)) return [];
    const has = (...names: string[]): boolean => names.every(name => type.getProperty(name));
    const hasSymbol = (name: string): boolean =>
      type.getProperties().some(each => each.name.startsWith(`__@${name}@`));
    if (checker.isArrayLikeType(type)) return ['array'];
    if (has('name', 'message', 'stack')) return ['error'];
    if (has('nodeType', 'isEqualNode')) return ['node'];
    if (has('BYTES_PER_ELEMENT')) return ['iterable'];
    if (has('size', 'has', 'entries') && !has('append')) {
      const [key] = has('get') ? typeArgumentsOf(checker, type) : [];
      return key && !isPrimitive(key) && !isUntyped(key) ? ['collection', 'objectKeys'] : ['collection'];
    }
    const { symbol } = type as Partial<ts.Type>;
    const isBuiltIn =
      !!symbol?.valueDeclaration &&
      (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) !== 0 &&
      OF_RUNTIME.test(symbol.valueDeclaration.getSourceFile().fileName) &&
      !AGREED.test(symbol.name);
    return [
      ...(hasSymbol('iterator') ? (['iterable'] as const) : []),
      ...(isBuiltIn || hasSymbol('toStringTag') ? (['builtIn'] as const) : []),
    ];
  }
}

function typeArgumentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  const isReference =
    type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  return isReference ? checker.getTypeArguments(type as ts.TypeReference) : [];
}

const symbolKeys = new WeakMap<ts.TypeChecker, boolean>();

/** Whether the project gives any object a field like `[Op.gt]: 1`, which an argument may then have besides. */
function writesSymbolKeys({ checker, project }: Context): boolean {
  const keyOf = (node: ts.Node): ts.Expression | undefined => {
    if (ts.isElementAccessExpression(node)) return isAssignedTo(node) ? node.argumentExpression : undefined;
    const isField = ts.isPropertyAssignment(node) || (ts.isPropertyDeclaration(node) && !!node.initializer);
    return isField && ts.isComputedPropertyName(node.name) ? node.name.expression : undefined;
  };
  const writes = (node: ts.Node): boolean => {
    const key = keyOf(node);
    // `[Symbol.iterator]` and its like belong to a kind of object, and are no data.
    if (!key || ts.isLiteralExpression(key) || /^Symbol\.\w+$/.test(key.getText())) return false;
    return isAll(checker.getTypeAtLocation(key), ts.TypeFlags.ESSymbolLike);
  };
  if (!symbolKeys.has(checker))
    symbolKeys.set(
      checker,
      project.files.some(file => findInside(file, writes)),
    );
  return symbolKeys.get(checker)!;
}
