import { emptyFunction, keyOf, namesIn, type Syntax } from './syntax.ts';

const PREFIX = '__semanticMocking';

/** Takes out what `@semantic-mocking/intercept` has put into one node. */
export function undoTransform(node: Syntax): Syntax {
  // `true.__semanticMockingUseEntry?.(id)` is left as the call of an empty function, however `?.` was compiled.
  if (node.type === 'MemberExpression' && namesIn(node).at(-1) === `${PREFIX}UseEntry`)
    return emptyFunction();
  // A value goes through its look-up in a box: `lookUp([value])[0]`.
  if (node.type === 'MemberExpression' && node.object.type === 'ArrayExpression') {
    const [value, ...more] = node.object.elements;
    const isBox = value && value.type !== 'SpreadElement' && more.length === 0;
    return isBox && keyOf(node.property, node.computed) === '0' ? value : node;
  }
  if (node.type !== 'NewExpression' && node.type !== 'CallExpression') return node;
  return isLookUp(node.callee) ? node.arguments[0]! : node;
}

/** `[true.__semanticMockingCallee, {}.constructor][…]` */
function isLookUp(node: Syntax): boolean {
  if (node.type !== 'MemberExpression' || node.object.type !== 'ArrayExpression') return false;
  return namesIn(node.object.elements[0] ?? undefined).some(name => name.startsWith(PREFIX));
}
