import type { Node } from 'oxc-parser';
import type { ReachableCode } from './reachable-code.ts';

// The functions below are sent to another process as text, so they refer to nothing outside themselves.

/**
 * Tells the names under which an answer may hold the real function, as in `const real = rate`: all but what the
 * top level imports or makes. Only a file that makes spies or gives answers has any.
 */
export function copiesIn({ atLoad }: ReachableCode, code: string): (name: string) => boolean {
  if (!/\bspyOn(?:Function|Module)\b|\.(?:calls|callsFake|mockImplementation|thenCall)\(/.test(code))
    return () => false;
  const own = new Set(['exports', 'module']);
  const declared: (Node | null)[] = [];
  for (const node of atLoad) {
    if (node.type.startsWith('Import') && 'local' in node) declared.push(node.local);
    else if (node.type === 'FunctionDeclaration') declared.push(node.id);
    else if (
      node.type === 'VariableDeclarator' &&
      node.init &&
      !/^(?:Identifier|Member)/.test(node.init.type)
    )
      declared.push(node.id);
  }
  for (const node of declared) {
    if (node?.type === 'Identifier') own.add(node.name);
    else if (node?.type === 'ObjectPattern')
      declared.push(...node.properties.map(({ value }) => value ?? null));
  }
  return name => !own.has(name);
}

/** The globals whose functions no spy takes, if the file does nothing with the name but read its members. */
export function builtInsIn(code: string): Set<string> {
  const names = new Set(['Math', 'JSON', 'Object', 'Reflect', 'Array', 'Number', 'Promise', 'console']);
  for (const [name] of code.matchAll(/(?<!new |instanceof )\b(?:[A-Z]\w+|console)\b(?!\.)/g))
    names.delete(name);
  return names;
}

/** `test('adds', () => {})` and `describe.each(rows)('%s', suite)`, by the names that Vitest looks for. */
export function testDeclarationsIn({ nodes }: ReachableCode): Set<Node> {
  const calls = new Set<Node>();
  for (const node of nodes) {
    if (node.type !== 'CallExpression' || node.arguments.length === 0) continue;
    const chain: Node[] = [];
    let start: Node = node;
    while (chain.length < 8 && /^(?:Call|Member|TaggedTemplate)Expression$/.test(start.type)) {
      chain.push(start);
      const link = start as Partial<Record<'callee' | 'object' | 'tag', Node>>;
      start = (link.callee ?? link.object ?? link.tag)!;
      // What an import has become in a file that calls `vi.mock`.
      if (
        start.type === 'MemberExpression' &&
        start.object.type === 'Identifier' &&
        start.object.name.startsWith('__vi_import_')
      )
        start = start.property;
    }
    if (start.type !== 'Identifier' || !/^(?:it|describe|suite)$|^test|Test$/.test(start.name)) continue;
    const isUsualName = /^(?:it|test|describe|suite)$/.test(start.name);
    const hasTitle = node.arguments[0]!.type.endsWith('Literal');
    const hasBody = node.arguments.slice(1).some(({ type }) => type.endsWith('FunctionExpression'));
    const isDeclaration = isUsualName ? chain.length + node.arguments.length > 2 : hasTitle && hasBody;
    if (isDeclaration) for (const link of chain) calls.add(link);
  }
  return calls;
}
