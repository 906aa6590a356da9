import type { Node, VariableDeclarator } from 'oxc-parser';
import type { ReachableCode } from './reachable-code.ts';

/**
 * The names through which a file reaches a spy. Scopes need no tracking, because a spy goes by the function's
 * identity: a local of the same name that holds something else is left as it is.
 */
export interface Bindings {
  /** Imports and top-level bindings, and whatever takes a module, or a part of one, further in. */
  readonly names: ReadonlySet<string>;
  /**
   * Locals, and fields as `this.files`, that are given one of those. Only their members are looked up, so that
   * `const real = rate` keeps the real function.
   */
  readonly holders: ReadonlySet<string>;
}

// The functions below are sent to another process as text, so they refer only to each other.
export const BINDINGS: readonly Function[] = [
  bindingsOf,
  assignmentIn,
  declaredName,
  namesIn,
  originsOf,
  holdsNoFunction,
  isLoad,
  loadsModule,
  startOfChain,
];

export function bindingsOf({ nodes, atLoad }: ReachableCode): Bindings {
  // `process` is a module too, and is as often used without an import.
  const names = new Set(['exports', 'module', 'process', ...[...atLoad].flatMap(declaredName)]);
  const holders = new Set<string>();
  const assignments = nodes.flatMap(assignmentIn).sort((a, b) => a.source.start - b.source.start);
  for (const { target, source } of assignments) {
    if (loadsModule(source)) for (const name of namesIn(target)) names.add(name);
  }
  for (const { target, source } of assignments) {
    if (!originsOf(source).some(name => names.has(name) || holders.has(name))) continue;
    for (const name of namesIn(target)) (target.type === 'ObjectPattern' ? names : holders).add(name);
  }
  for (const name of names)
    if (/^(?:require|eval|arguments|undefined|__name|cov_\w+)$/.test(name)) names.delete(name);
  return { names, holders };
}

function assignmentIn(node: Node): { target: Node; source: Node }[] {
  if (node.type === 'VariableDeclarator') return node.init ? [{ target: node.id, source: node.init }] : [];
  if (node.type === 'PropertyDefinition') return node.value ? [{ target: node, source: node.value }] : [];
  if (node.type === 'AssignmentExpression' || node.type === 'AssignmentPattern')
    return [{ target: node.left, source: node.right }];
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return [];
  // import('./rates').then(rates => …)
  const [listener] = node.arguments;
  const isThen = 'name' in node.callee.property && node.callee.property.name === 'then';
  const target = isThen && listener && 'params' in listener ? listener.params[0] : undefined;
  return target && loadsModule(node.callee.object) ? [{ target, source: node.callee.object }] : [];
}

function declaredName(node: Node): string[] {
  if (node.type.startsWith('Import') && 'local' in node) return namesIn(node.local);
  if (node.type === 'VariableDeclarator') return holdsNoFunction(node) ? [] : namesIn(node.id);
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
    else if (node?.type === 'PropertyDefinition' && 'name' in node.key)
      names.push(`this.${node.key.name as string}`);
    else if (
      node?.type === 'MemberExpression' &&
      node.object.type === 'ThisExpression' &&
      'name' in node.property
    )
      names.push(`this.${node.property.name as string}`);
  }
  return names;
}

/** The names whose value, or a part of it, an expression may give or spread. */
function originsOf(source: Node): string[] {
  const origins: string[] = [];
  const open = [source];
  for (const each of open) {
    const node = startOfChain(each);
    if (node.type === 'Identifier') origins.push(node.name);
    else if (node.type === 'LogicalExpression') open.push(node.left, node.right);
    else if (node.type === 'ConditionalExpression') open.push(node.consequent, node.alternate);
    else if (node.type === 'ObjectExpression')
      for (const property of node.properties)
        if (property.type === 'SpreadElement') open.push(property.argument);
  }
  return origins;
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

/**
 * It looks a few steps in, for `Promise.all([import(…)])` and for what compilers make of `import()`, such as
 * `Promise.resolve().then(() => wrap(require(…)))`.
 */
function loadsModule(source: Node): boolean {
  let node: Node | null | undefined = source;
  for (let step = 0; node && step < 10; step++) {
    node = startOfChain(node);
    if (isLoad(node) || (node.type === 'CallExpression' && isLoad(startOfChain(node.callee)))) return true;
    if (node.type === 'CallExpression') node = node.arguments[0];
    else if (step === 0) return false;
    else if (node.type === 'ArrayExpression')
      return node.elements.slice(0, 20).some(each => each && loadsModule(each));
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
