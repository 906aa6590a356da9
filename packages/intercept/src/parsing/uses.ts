import type { MemberExpression, Node } from 'oxc-parser';
import type { Bindings } from './bindings.ts';
import type { calleeText } from './callee-text.ts';
import type { ReachableCode } from './reachable-code.ts';

/** An expression whose value may be a function that has a spy, by offsets in the code. */
export interface Use {
  /** An `owner` is the object of a method call, which needs its receiver. */
  readonly kind: 'callee' | 'owner' | 'value';
  readonly start: number;
  readonly end: number;
  /** What an error message calls the callee. */
  readonly calleeName?: string;
  /** The call is `?.(…)`. */
  readonly isOptional?: boolean;
  /** A stack places the call of a bare name at that name, and any other at its bracket. */
  readonly isBareName?: boolean;
  /** It is both the key and the value in `{ rate }`. */
  readonly isShorthand?: boolean;
  /** It is handed on while the file loads, so something may keep it. */
  readonly isKept?: boolean;
}

interface Search extends ReachableCode {
  readonly bindings: Bindings;
  readonly nameOf: typeof calleeText;
  readonly uses: Use[];
}

// The functions below are sent to another process as text, so they refer only to each other.
export const USES: readonly Function[] = [
  usesOf,
  visit,
  addCallee,
  addValues,
  addCompared,
  referencesIn,
  isReference,
  isRequire,
  unwrapped,
];

/**
 * Where a file calls a binding, or a member of one, or hands it on. Other reads, such as that of `rate.length`,
 * cannot tell a function from its spy, and the runtime quotes some of them in its errors.
 */
export function usesOf(code: ReachableCode, bindings: Bindings, nameOf: typeof calleeText): Use[] {
  const search: Search = { ...code, bindings, nameOf, uses: [] };
  for (const node of code.nodes) if (!code.exporting.has(node)) visit(node, search);
  return search.uses;
}

function visit(node: Node, search: Search): void {
  const isKept = search.atLoad.has(node);
  switch (node.type) {
    case 'CallExpression': {
      addCallee(node.callee, node.optional, search);
      const keepsNothing =
        isKept && /^(?:__\w+$|_interop\w+$|Object\.)|spyOn\w+\)?$/.test(search.nameOf(node.callee));
      return addValues(node.arguments, search, { isKept: isKept && !keepsNothing });
    }
    case 'TaggedTemplateExpression':
      addCallee(node.tag, false, search);
      return addValues(node.quasi.expressions, search, { isKept });
    case 'NewExpression':
      return addValues(node.arguments, search, { isKept });
    case 'ArrayExpression':
      return addValues(node.elements, search, { isKept });
    case 'ObjectExpression':
      for (const property of node.properties) {
        if (property.type !== 'Property') continue;
        const { shorthand, value } = property;
        // Written out, this key would set the prototype.
        if (shorthand && 'name' in value && value.name === '__proto__') continue;
        addValues([value], search, { isKept, isShorthand: shorthand });
      }
      return;
    case 'VariableDeclarator':
      return addValues(node.id.type === 'Identifier' ? [node.init] : [], search);
    case 'AssignmentExpression':
    case 'AssignmentPattern': {
      const isStored = !('operator' in node) || /^(?:\|\||&&|\?\?)?=$/.test(node.operator);
      const use = { isKept: isKept && node.left.type === 'MemberExpression' };
      return addValues(isStored && !node.left.type.endsWith('Pattern') ? [node.right] : [], search, use);
    }
    case 'PropertyDefinition':
    case 'AccessorProperty':
      return addValues([node.value], search);
    case 'ReturnStatement':
      return addValues([node.argument], search);
    case 'YieldExpression':
      return addValues(node.delegate ? [] : [node.argument], search);
    case 'ArrowFunctionExpression':
      return addValues([node.body], search);
    case 'JSXExpressionContainer':
      return addValues([node.expression], search);
    case 'BinaryExpression':
      return addCompared(/^[!=]==?$/.test(node.operator) ? [node.left, node.right] : [], search);
    case 'SwitchStatement':
      return addCompared([node.discriminant, ...node.cases.flatMap(({ test }) => test ?? [])], search);
    default:
  }
}

function addCallee(callee: Node, isOptional: boolean, search: Search): void {
  const inner = unwrapped(callee);
  // `(a?.b)()` has a receiver, which neither form would keep.
  if (inner.type === 'ChainExpression' || (!isRequire(inner) && referencesIn(inner, search).length === 0))
    return;
  const calleeName = search.nameOf(callee);
  if (inner.type !== 'MemberExpression') {
    const { start, end, type } = callee;
    search.uses.push({
      kind: 'callee',
      start,
      end,
      calleeName,
      isOptional,
      isBareName: type === 'Identifier',
    });
    return;
  }
  // In `a?.b.c()` the first link decides whether there is a call at all, so `a?.b` cannot stand alone.
  for (let link: Node = inner.object; !inner.optional && 'type' in link;) {
    if (link.type === 'TSNonNullExpression') link = link.expression;
    else if (link.type !== 'MemberExpression') break;
    else if (link.optional) return;
    else link = link.object;
  }
  if (inner.property.type === 'PrivateIdentifier') return;
  const { start, end } = inner.object;
  const isKept = search.atLoad.has(inner) && calleeName.endsWith('.bind');
  search.uses.push({ kind: 'owner', start, end, calleeName, isOptional, isKept });
}

function addValues(expressions: readonly (Node | null)[], search: Search, details?: Partial<Use>): void {
  for (const expression of expressions) {
    for (const { start, end } of expression ? referencesIn(expression, search) : [])
      search.uses.push({ ...details, kind: 'value', start, end });
  }
}

/** A copy from before the spy must still equal the function, so every side is looked up. */
function addCompared(sides: readonly Node[], search: Search): void {
  // `switch (a, b)` has no brackets of its own.
  const values = sides.map(side => (side.type === 'SequenceExpression' ? side.expressions.at(-1)! : side));
  const open = values.filter(
    side => !/Literal$|^Unary/.test(side.type) && !(side.type === 'Identifier' && side.name === 'undefined'),
  );
  if (open.length < 2 || !open.some(side => referencesIn(side, search).length > 0)) return;
  for (const { start, end } of open) search.uses.push({ kind: 'value', start, end });
}

/** The references that an expression may give as its value. */
function referencesIn(expression: Node, search: Search): Node[] {
  const found: Node[] = [];
  const open = [expression];
  for (const each of open) {
    const node = unwrapped(each);
    if (node.type === 'ConditionalExpression') open.push(node.consequent, node.alternate);
    else if (node.type === 'LogicalExpression')
      open.push(...(node.operator === '&&' ? [] : [node.left]), node.right);
    else if (node.type === 'SequenceExpression') open.push(node.expressions.at(-1)!);
    else if (isReference(node, search)) found.push(node);
  }
  return found;
}

/** A binding or a loaded module, or a chain of members from one. */
function isReference(chain: Node, { bindings }: Search): boolean {
  let node: Node = chain.type === 'ChainExpression' ? chain.expression : chain;
  const isMember = node.type === 'MemberExpression';
  for (let isOwner = false; node.type === 'MemberExpression'; isOwner = true) {
    const { object, property }: MemberExpression = node;
    if (object.type === 'ThisExpression')
      return isOwner && 'name' in property && bindings.holders.has(`this.${property.name as string}`);
    node = unwrapped(object);
  }
  if (node.type === 'Identifier')
    return bindings.names.has(node.name) || (isMember && bindings.holders.has(node.name));
  if (node.type === 'AwaitExpression')
    return isMember && unwrapped(node.argument).type === 'ImportExpression';
  // Alone it stays as it is, since Node follows `var a = require('a')` to find what a file re-exports.
  return isMember && isRequire(node);
}

function isRequire(node: Node): boolean {
  return node.type === 'CallExpression' && 'name' in node.callee && node.callee.name === 'require';
}

function unwrapped(expression: Node): Node {
  let node = expression;
  while (node.type === 'ParenthesizedExpression' || (node.type.startsWith('TS') && 'expression' in node))
    node = node.expression as Node;
  return node;
}
