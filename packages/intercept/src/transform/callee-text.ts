import type { MemberExpression, Node } from 'oxc-parser';

const UNNAMED = '(intermediate value)';

/** What V8 calls an expression in "… is not a constructor". */
export function calleeText(node: Node): string {
  switch (node.type) {
    case 'Identifier':
      return node.name;
    case 'ThisExpression':
      return 'this';
    case 'Literal':
      return typeof node.value === 'string' ? `"${node.value}"` : String(node.value);
    case 'MemberExpression':
      return calleeText(node.object) + accessText(node);
    case 'CallExpression':
      return `${calleeText(node.callee)}(...)`;
    case 'SequenceExpression':
      return `(${node.expressions.map(calleeText).join(' , ')})`;
    case 'BinaryExpression':
    case 'LogicalExpression':
      return `(${calleeText(node.left)} ${node.operator} ${calleeText(node.right)})`;
    case 'ConditionalExpression':
      return UNNAMED.repeat(3);
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSInstantiationExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return calleeText(node.expression);
    default:
      return UNNAMED;
  }
}

function accessText({ computed, property }: MemberExpression): string {
  if (property.type === 'PrivateIdentifier') return `[#${property.name}]`;
  if (property.type === 'Literal' && typeof property.value === 'string') return `.${property.value}`;
  return computed ? `[${calleeText(property)}]` : `.${calleeText(property)}`;
}
