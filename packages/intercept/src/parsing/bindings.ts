import type { Node, VariableDeclarator } from 'oxc-parser';
import type { ReachableCode } from './reachable-code.ts';

// The functions below are sent to another process as text, so they refer only to each other.
export const BINDINGS: readonly Function[] = [
  bindingsOf,
  declaredName,
  namesIn,
  holdsNoFunction,
  isLoad,
  loadsModule,
  startOfChain,
];

/**
 * The names through which a file reaches a spy: its imports and top-level bindings, and whatever takes a
 * module, or a part of one, further in. Scopes need no tracking, because a spy goes by the function's
 * identity: a local of the same name that holds something else is left as it is.
 */
export function bindingsOf({ nodes, atLoad }: ReachableCode): Set<string> {
  const names = new Set(['exports', 'module', ...[...atLoad].flatMap(declaredName)]);
  for (const node of nodes) {
    let target: Node | undefined;
    let source: Node | null | undefined;
    if (node.type === 'VariableDeclarator') {
      if (atLoad.has(node) && !holdsNoFunction(node)) for (const name of namesIn(node.id)) names.add(name);
      [target, source] = [node.id, node.init];
    } else if (node.type === 'AssignmentExpression') {
      [target, source] = [node.left, node.right];
    } else if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
      // import('./rates').then(rates => …)
      const [listener] = node.arguments;
      const isThen = 'name' in node.callee.property && node.callee.property.name === 'then';
      if (isThen && listener && 'params' in listener)
        [target, source] = [listener.params[0], node.callee.object];
    }
    if (!target || !source) continue;
    const start = startOfChain(source);
    const takesParts =
      target.type === 'ObjectPattern' && start.type === 'Identifier' && names.has(start.name);
    if (takesParts || loadsModule(source)) for (const name of namesIn(target)) names.add(name);
  }
  for (const name of names)
    if (/^(?:require|eval|arguments|undefined|__name|cov_\w+)$/.test(name)) names.delete(name);
  return names;
}

function declaredName(node: Node): string[] {
  if (node.type.startsWith('Import') && 'local' in node) return namesIn(node.local);
  return (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') && node.id
    ? [node.id.name]
    : [];
}

function namesIn(pattern: Node): string[] {
  const names: string[] = [];
  const open: (Node | null)[] = [pattern];
  for (const node of open) {
    if (node?.type === 'Identifier') names.push(node.name);
    else if (node?.type === 'ObjectPattern') open.push(...node.properties);
    else if (node?.type === 'ArrayPattern') open.push(...node.elements);
    else if (node?.type === 'Property') open.push(node.value);
    else if (node?.type === 'AssignmentPattern') open.push(node.left);
    else if (node?.type === 'RestElement') open.push(node.argument);
  }
  return names;
}

/** Spares `PATTERN.test(…)` and `cache.get(…)` the look-up. */
function holdsNoFunction({ init }: VariableDeclarator): boolean {
  if (init?.type === 'Literal') return 'regex' in init;
  return (
    init?.type === 'NewExpression' &&
    init.callee.type === 'Identifier' &&
    /^(?:Weak)?(?:Map|Set)$/.test(init.callee.name)
  );
}

function isLoad(node: Node): boolean {
  if (node.type === 'ImportExpression') return true;
  return node.type === 'CallExpression' && 'name' in node.callee && node.callee.name === 'require';
}

/** It looks a few steps in, for what compilers make of `import()`: `Promise.resolve().then(() => wrap(require(…)))`. */
function loadsModule(source: Node): boolean {
  let node: Node | null | undefined = source;
  for (let step = 0; node && step < 8; step++) {
    node = startOfChain(node);
    if (isLoad(node)) return true;
    if (node.type === 'CallExpression' && isLoad(startOfChain(node.callee))) return true;
    if (node.type === 'CallExpression') node = node.arguments[0];
    else if (step === 0) return false;
    else if (node.type === 'BlockStatement') node = node.body[0];
    else if (node.type === 'ReturnStatement') node = node.argument;
    else
      node = node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression' ? node.body : null;
  }
  return false;
}

function startOfChain(chain: Node): Node {
  for (let node = chain; ;) {
    if (node.type === 'MemberExpression') node = node.object;
    else if (node.type === 'AwaitExpression') node = node.argument;
    else if (node.type === 'YieldExpression' && node.argument) node = node.argument;
    else if (/^(?:Parenthesized|Chain|TS(?:As|NonNull|Satisfies))Expression$/.test(node.type))
      node = (node as { expression: Node }).expression;
    else return node;
  }
}
