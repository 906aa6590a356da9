import type { AnyNode, Options } from 'acorn';
import loadParser from './load-parser.cjs';

/** Stands where a compiler's helper was, for what the helper makes of its operands. */
interface Construct {
  readonly type: 'Construct';
  readonly kind: 'promise' | 'asyncFunction' | 'iterator' | 'super' | 'unknown';
  readonly operands: readonly Syntax[];
}

/** A `#name` that a compiler has rewritten. Of a method or an accessor, the body has left the class. */
export interface PrivateMember {
  readonly type: 'PrivateMember';
  readonly kind: 'field' | 'function';
  readonly object: Syntax;
  readonly name: string;
}

export type Syntax = AnyNode | Construct | PrivateMember;

/** A function is parsed without the class and the module around it. */
const OPTIONS: Options = {
  ecmaVersion: 'latest',
  checkPrivateFields: false,
  allowSuperOutsideMethod: true,
  allowImportExportEverywhere: true,
};

/** The tree of a function, a class, a method or an accessor. It throws for any other text. */
export function parse(source: string): Syntax {
  const { parseExpressionAt } = loadParser();
  try {
    return parseExpressionAt(`(${source}\n)`, 0, OPTIONS);
  } catch {
    const [method] = childrenOf(parseExpressionAt(`{${source}\n}`, 0, OPTIONS));
    return childrenOf(method!).at(-1)!;
  }
}

function isSyntax(value: unknown): value is Syntax {
  return typeof (value as Partial<Syntax> | null)?.type === 'string';
}

export function childrenOf(node: Syntax): Syntax[] {
  return (Object.values(node) as unknown[]).flat().filter(isSyntax);
}

/** Puts in the place of each node what `replace` gives for it, the innermost first. */
export function rewrite(node: Syntax, replace: (node: Syntax) => Syntax): Syntax {
  const inner = (value: unknown): unknown => (isSyntax(value) ? rewrite(value, replace) : value);
  for (const [key, value] of Object.entries(node))
    Reflect.set(node, key, Array.isArray(value) ? value.map(inner) : inner(value));
  return replace(node);
}

export function make(type: Syntax['type'], parts: object = {}): Syntax {
  return { type, ...parts } as Syntax;
}

export function emptyFunction(): Syntax {
  return make('ArrowFunctionExpression', { params: [], body: make('EmptyStatement') });
}

/** Stands for a key that only the running code knows, as in `rows[index]`. */
export const ANY_KEY = '[]';

export function keyOf(key: Syntax, isComputed: boolean): string {
  if (key.type === 'Literal') return String(key.value);
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return key.type === 'Identifier' && !isComputed ? key.name : ANY_KEY;
}

/** The names in `a.b.c`, also where a compiler calls it as `(0, a.b.c)()`. */
export function namesIn(node: Syntax | undefined): string[] {
  if (node?.type === 'SequenceExpression') return namesIn(node.expressions.at(-1));
  if (node?.type === 'MemberExpression')
    return [...namesIn(node.object), keyOf(node.property, node.computed)];
  return node?.type === 'Identifier' ? [node.name] : [];
}
