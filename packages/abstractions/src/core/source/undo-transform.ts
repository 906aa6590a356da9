import { emptyFunction, keyOf, namesIn, type Syntax } from './syntax.ts';

const ENTRY = '__semanticMockingUseEntry';
const LOOK_UP = /^__(?:sm[A-Z]|semanticMocking)/;
const DOES_NOTHING = emptyFunction();

/** Takes out what `@semantic-mocking/intercept` has put into one node. */
export function undoTransform(node: Syntax): Syntax {
  // `true.__semanticMockingUseEntry?.(id)` is no call of the user's. Where `?.` was compiled, it calls an empty function.
  if (node.type === 'MemberExpression' && namesIn(node).at(-1) === ENTRY) return DOES_NOTHING;
  if (node.type === 'CallExpression' && node.callee === DOES_NOTHING) return node.arguments[0]!;
  // A value goes through its look-up in a box: `lookUp([value])[0]`, or `[value][true.__smAt | 0]`.
  if (node.type === 'MemberExpression' && node.object.type === 'ArrayExpression') {
    const [value, ...more] = node.object.elements;
    if (node.property.type === 'BinaryExpression' && isOurs(node.property.left)) return value!;
    const isBox = value && value.type !== 'SpreadElement' && more.length === 0;
    return isBox && keyOf(node.property, node.computed) === '0' ? value : node;
  }
  // `...lookUp([...values])`
  if (node.type === 'SpreadElement' && node.argument.type === 'ArrayExpression') {
    const [only, ...more] = node.argument.elements;
    return only?.type === 'SpreadElement' && more.length === 0 ? only : node;
  }
  if (node.type === 'CallExpression') node.callee = withoutBinding(node.callee);
  if (node.type !== 'NewExpression' && node.type !== 'CallExpression') return node;
  return isLookUp(node.callee) ? node.arguments[0]! : node;
}

/** A call of `this.#send` or `super.send` keeps its receiver as `this.#send.bind(this)(…)`. */
function withoutBinding<Callee extends Syntax>(callee: Callee): Callee {
  const node: Syntax = callee;
  if (
    node.type !== 'CallExpression' ||
    node.arguments.length !== 1 ||
    node.callee.type !== 'MemberExpression'
  )
    return callee;
  const { object: method, property, computed } = node.callee;
  if (keyOf(property, computed) !== 'bind' || method.type !== 'MemberExpression') return callee;
  const isWrapped = method.object.type === 'Super' || method.property.type === 'PrivateIdentifier';
  return isWrapped ? (method as Callee) : callee;
}

/** `[true.__semanticMockingCallee, {}.constructor][…]` or `{ ...true.__smOwner }.constructor` */
function isLookUp(node: Syntax): boolean {
  if (node.type !== 'MemberExpression') return false;
  if (node.object.type === 'ArrayExpression') return isOurs(node.object.elements[0] ?? undefined);
  const first = node.object.type === 'ObjectExpression' ? node.object.properties[0] : undefined;
  return first?.type === 'SpreadElement' && isOurs(first.argument);
}

function isOurs(node: Syntax | undefined): boolean {
  return namesIn(node).some(name => LOOK_UP.test(name));
}
