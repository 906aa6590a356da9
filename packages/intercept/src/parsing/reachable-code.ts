import type { CallExpression, Node, Program } from 'oxc-parser';

/** The nodes of a file in which functions may be led to their spies. Each comes before those inside it. */
export interface ReachableCode {
  readonly nodes: readonly Node[];
  /** Those that run once, while the file loads. */
  readonly atLoad: ReadonlySet<Node>;
  /**
   * The calls, assignments and objects with which CommonJS says what it exports. Node and Jest find a
   * module's names by reading their text, so their own parts stay as they are.
   */
  readonly exporting: ReadonlySet<Node>;
}

// The functions below are sent to another process as text, so they refer only to each other.
export const REACHABLE_CODE: readonly Function[] = [
  reachableCode,
  childrenOf,
  runAtOnce,
  isLeftAlone,
  exportingParts,
  isExports,
  onlyGivesExport,
  passesExports,
];

export function reachableCode(program: Program, code: string): ReachableCode {
  const nodes: Node[] = [program];
  const atLoad = new Set<Node>(nodes);
  const exporting = new Set<Node>();
  const skipped = new Set<Node>();
  const wrappers = new Set<Node | undefined>();
  for (const node of nodes) {
    for (const part of exportingParts(node)) {
      exporting.add(part);
      if (part.type !== 'ObjectExpression' || node.type !== 'CallExpression') continue;
      for (const property of part.properties) if (onlyGivesExport(property)) skipped.add(property);
    }
    if (node.type === 'CallExpression' && atLoad.has(node)) wrappers.add(runAtOnce(node));
    const staysAtLoad = atLoad.has(node) && (wrappers.has(node) || !/Function|For|While/.test(node.type));
    for (const child of childrenOf(node)) {
      if (skipped.has(child) || isLeftAlone(child, code)) continue;
      nodes.push(child);
      if (staysAtLoad && !(node.type === 'ClassBody' && 'static' in child && !child.static))
        atLoad.add(child);
    }
  }
  return { nodes, atLoad, exporting };
}

function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const member of Object.values(node) as unknown[]) {
    if (typeof member !== 'object' || member === null) continue;
    if (Array.isArray(member)) {
      for (const child of member as (Node | null)[]) if (child) children.push(child);
    } else if ('type' in member) children.push(member as Node);
  }
  return children;
}

/** The function of `(() => { … })()` or `(function () { … }).call(this)`. tsx puts a whole file into one. */
function runAtOnce({ callee }: CallExpression): Node | undefined {
  let node: Node = callee;
  if (node.type === 'MemberExpression' && 'name' in node.property && node.property.name === 'call')
    node = node.object;
  while (node.type === 'ParenthesizedExpression') node = node.expression;
  return node.type === 'ArrowFunctionExpression' || (node.type === 'FunctionExpression' && !node.id)
    ? node
    : undefined;
}

function isLeftAlone(node: Node, code: string): boolean {
  switch (node.type) {
    // In one a name decides the receiver of a call, and the other takes no general expression.
    case 'WithStatement':
    case 'Decorator':
      return true;
    // Istanbul's counters.
    case 'FunctionDeclaration':
      return node.id?.name.startsWith('cov_') === true;
    // Babel's `export *`.
    case 'ExpressionStatement':
      return (
        code.startsWith('Object.keys(', node.start) &&
        /^Object\.keys\([\w$]+\)\.forEach\(function[^]*__esModule/.test(
          code.slice(node.start, node.start + 160),
        )
      );
    default:
      return false;
  }
}

function exportingParts(node: Node): Node[] {
  if (node.type === 'AssignmentExpression') {
    const { left, right } = node;
    const isExport = isExports(left) || (left.type === 'MemberExpression' && isExports(left.object));
    return isExport ? [node, ...(right.type === 'ObjectExpression' ? [right] : [])] : [];
  }
  if (node.type !== 'CallExpression' || !passesExports(node)) return [];
  return [node, ...node.arguments.filter(({ type }) => type === 'ObjectExpression')];
}

/** `Object.defineProperty(exports, …)`, and compilers' helpers such as `__exportStar(require('./a'), exports)`. */
function passesExports({ callee, arguments: args }: CallExpression): boolean {
  const name = callee.type === 'MemberExpression' ? callee.property : callee;
  if (
    name.type !== 'Identifier' ||
    !/^(?:_+(?:export|reExport|interop|import|to[A-Z]|createBinding)|definePropert|assign$)/.test(name.name)
  )
    return false;
  const [first] = args;
  const loads = first?.type === 'CallExpression' && 'name' in first.callee && first.callee.name === 'require';
  return loads || args.some(isExports);
}

function isExports(node: Node): boolean {
  if (node.type === 'Identifier') return /(?:^|_)exports$/.test(node.name);
  if (node.type !== 'MemberExpression') return false;
  const { object, property } = node;
  return 'name' in object && object.name === 'module' && 'name' in property && property.name === 'exports';
}

/** `rate: () => rate`, or `get: function () { return rates.rate; }` */
function onlyGivesExport(property: Node): boolean {
  if (property.type !== 'Property' || !('params' in property.value)) return false;
  const { params, body } = property.value;
  const only = body?.type === 'BlockStatement' && body.body.length === 1 ? body.body[0] : body;
  const given = only?.type === 'ReturnStatement' ? only.argument : only;
  return params.length === 0 && (given?.type === 'Identifier' || given?.type === 'MemberExpression');
}
