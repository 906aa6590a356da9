import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { parseSync } from 'oxc-parser';
import { expect, it } from 'vitest';
import { treeOf } from '../src/parsing/outline.ts';
import { transform } from '../src/transform/transform.ts';

// Minified code has forms that nobody would think of writing into a test. `CORPUS` names another folder.
const folder = process.env['CORPUS'] ?? join(import.meta.dirname, '../../../node_modules/prettier/plugins');
const files = process.env['CORPUS']
  ? readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter(name => /\.[cm]?js$/.test(name))
  : ['acorn.mjs', 'markdown.js', 'yaml.mjs'];

type Tree = Record<string, never>;

function treeAsText(code: string): string {
  const startsWith = (node: Tree | undefined, text: RegExp) =>
    node && text.test(code.slice(node['start'], node['start']! + 60));
  const isLookUp = (node?: Tree) =>
    node?.['type'] === 'NewExpression' && startsWith(node, /^new\{\.\.\.true\.__sm/);
  const isBinding = (node?: Tree) =>
    node?.['object']?.['type'] === 'MemberExpression' &&
    isLookUp(node['object']['object']) &&
    startsWith(node, /^new\{\.\.\.true\.__smMethod/);
  const isEntry = (node?: Tree) => startsWith(node, /^true\.__semanticMockingUseEntry/);

  function plain(node: Tree): Tree {
    const [first] = (node['arguments'] ?? []) as Tree[];
    if (isLookUp(node)) return plain(first!);
    if (node['type'] === 'SpreadElement' && isLookUp(node['argument']))
      return plain(plain(node['argument']!)['elements']![0]!);
    if (node['type'] === 'CallExpression' && isBinding(node['callee']))
      return plain(node['callee']!['object']!);
    // A look-up cuts an optional chain in two. The generated chains show that it still skips the same.
    if (node['type'] === 'ChainExpression') return plain(node['expression']!);
    if (node['type'] === 'CallExpression' && startsWith(node, /^\[true\.__semanticMockingCallee/))
      return plain(first!);
    if (node['type'] === 'ParenthesizedExpression') return plain(node['expression']!);
    const [entry, ...body] = (node['expressions'] ?? []) as Tree[];
    if (isEntry(entry)) return body.length > 1 ? ({ ...node, expressions: body } as Tree) : plain(body[0]!);
    if (node['computed'] && node['object'] && startsWith(node['property'], /^true\.__smAt/))
      return plain(node['object']['elements'][0]);
    const box =
      isLookUp(node['object']) && startsWith(node['object'], /^new\{\.\.\.true\.__sm(?!Callee|Owner)/);
    if (!box) return node;
    const items = (node['object']!['arguments'][0] as Tree)['elements'] as unknown as Tree[];
    expect(items).toHaveLength(1);
    return plain(items[0]!);
  }

  return JSON.stringify(treeOf({ code, file: 'a.js' }, parseSync), (key, value) => {
    if (/^(?:start|end|shorthand|optional)$/.test(key)) return undefined;
    if (typeof value === 'bigint') return String(value);
    if (Array.isArray(value)) {
      const isAdded = (item?: Tree) =>
        item?.['type'] === 'EmptyStatement' || (item?.['type'] === 'ExpressionStatement' && isEntry(item));
      return value.filter(item => !isAdded(item));
    }
    return value?.type ? plain(value) : value;
  });
}

it.each(files)('adds only look-ups to the syntax tree of %s', name => {
  const code = readFileSync(realpathSync(join(folder, name)), 'utf8');
  const rewritten = transform({ code }, 'a.js', { callees: true, prelude: false, functions: true })?.code;
  if (!process.env['CORPUS']) expect(rewritten).toContain('__smOwner');
  // Not `toBe`, whose diff of megabytes would take minutes.
  expect(treeAsText(rewritten ?? code) === treeAsText(code)).toBe(true);
});
