import type { Node } from 'oxc-parser';

/**
 * What V8 calls an expression in "… is not a function" and "… is not a constructor". It is sent to another process as text, so it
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
      const { computed, optional, property } = node;
      const owner = calleeText(node.object, deeper);
      const dot = optional ? '?.' : '.';
      const bracket = optional ? '?.[' : '[';
      if (property.type === 'PrivateIdentifier') return `${owner}${bracket}#${property.name}]`;
      if (property.type === 'Literal' && typeof property.value === 'string')
        return owner + dot + property.value;
      const key = calleeText(property, deeper);
      return computed ? `${owner}${bracket}${key}]` : owner + dot + key;
    }
    case 'ArrayExpression':
      return `[${node.elements.map(item => (item ? calleeText(item, deeper) : '')).join(',')}]`;
    case 'ObjectExpression':
      return `{${unnamed.repeat(node.properties.length)}}`;
    case 'SpreadElement':
      return `(...${calleeText(node.argument, deeper)})`;
    case 'TemplateLiteral':
      return (
        node.expressions.map(part => calleeText(part, deeper)).join('') || `"${node.quasis[0]!.value.cooked}"`
      );
    case 'TaggedTemplateExpression':
      return `${calleeText(node.tag, deeper)}(...)`;
    case 'AssignmentExpression':
      return calleeText(node.left, deeper);
    case 'UpdateExpression':
      return `(${node.prefix ? node.operator : ''}${calleeText(node.argument, deeper)}${node.prefix ? '' : node.operator})`;
    case 'UnaryExpression':
      return `(${node.operator.replace(/\w$/, '$& ')}${calleeText(node.argument, deeper)})`;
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
