import type { Node } from 'oxc-parser';
import type { ReachableCode } from './reachable-code.ts';

/** Where the code of a top-level function starts, by offsets. */
export interface Entry {
  /** Unique in the file. It is the function's name if possible, which is the same however the file was compiled. */
  readonly id: string;
  /** Past the brace and the directives of a block, or else at the expression that is its body. */
  readonly start: number;
  /** The end of such an expression. */
  readonly end: number | undefined;
  /** Where `dispatch` is in `() => (dispatch) => …`. */
  readonly innerParameter?: number | undefined;
}

/**
 * The functions that a file makes once, so that a place in it stands for one function. A generator's code
 * does not start at its call. It is sent to another process as text, so it refers to nothing outside itself.
 */
export function entriesOf({ atLoad }: ReachableCode): Entry[] {
  const accessors = new Set<Node>();
  const names = new Map<Node | null | undefined, string>();
  const entries = new Map<string, Entry>();
  for (const node of atLoad) {
    if ((node.type === 'Property' || node.type === 'MethodDefinition') && /^[gs]et$/.test(node.kind))
      accessors.add(node.value);
    if (node.type === 'FunctionDeclaration' && node.id) names.set(node, node.id.name);
    if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier')
      // esbuild passes each function through a helper that names it.
      names.set(node.init?.type === 'CallExpression' ? node.init.arguments[0] : node.init, node.id.name);

    // One whose body is at load runs at once, so nothing can spy on it.
    if (
      !('generator' in node) ||
      node.generator ||
      !node.body ||
      accessors.has(node) ||
      atLoad.has(node.body)
    )
      continue;
    let { body } = node;
    // Coverage places a body at what is inside its brackets.
    while (body.type === 'ParenthesizedExpression') body = body.expression;
    const name = names.get(node);
    const id = name !== undefined && /^[\w$]+$/.test(name) && !entries.has(name) ? name : String(body.start);
    if (body.type === 'BlockStatement') {
      const directive = body.body.findLast(each => 'directive' in each && typeof each.directive === 'string');
      entries.set(id, { id, start: directive?.end ?? body.start + 1, end: undefined });
    } else {
      const [inner] = body.type === 'ArrowFunctionExpression' && !body.async ? body.params : [];
      entries.set(id, { id, start: body.start, end: body.end, innerParameter: inner?.start });
    }
  }
  return [...entries.values()];
}
