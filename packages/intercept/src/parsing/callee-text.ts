import type { Node } from 'oxc-parser';

/**
 * What V8 calls an expression in "… is not a constructor". It is sent to another process as text, so it
 * refers to nothing outside itself.
 */
export function calleeText(node: Node, depth = 0): string {
  const unnamed = '(intermediate value)';
  const deeper = depth + 1;
  // A generated callee can be deeper than the stack.
  if (depth > 100 && node.type !== 'Identifier') return unnamed;
  switch (node.type) {
    case 'Identifier':
      return node.name;
    case 'ThisExpression':
      return 'this';
    case 'Literal':
      return typeof node.value === 'string' ? `"${node.value}"` : String(node.value);
    case 'MemberExpression': {
      const { computed, property } = node;
      const owner = calleeText(node.object, deeper);
      if (property.type === 'PrivateIdentifier') return `${owner}[#${property.name}]`;
      if (property.type === 'Literal' && typeof property.value === 'string')
        return `${owner}.${property.value}`;
      const key = calleeText(property, deeper);
      return computed ? `${owner}[${key}]` : `${owner}.${key}`;
    }
    case 'CallExpression':
      return `${calleeText(node.callee, deeper)}(...)`;
    case 'SequenceExpression':
      return `(${node.expressions.map(part => calleeText(part, deeper)).join(' , ')})`;
    case 'BinaryExpression':
    case 'LogicalExpression':
      return `(${calleeText(node.left, deeper)} ${node.operator} ${calleeText(node.right, deeper)})`;
    case 'ConditionalExpression':
      return unnamed.repeat(3);
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSInstantiationExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return calleeText(node.expression, deeper);
    default:
      return unnamed;
  }
}
