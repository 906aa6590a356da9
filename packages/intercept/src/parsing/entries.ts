import type { ReachableCode } from './reachable-code.ts';

/** Where the code of a top-level function starts, by offsets. */
export interface Entry {
  /** Past the brace and the directives of a block, or else at the expression that is its body. */
  readonly start: number;
  /** The end of such an expression. */
  readonly end: number | undefined;
}

/**
 * The functions that a file makes once, so that a place in it stands for one function. A generator's code
 * does not start at its call. It is sent to another process as text, so it refers to nothing outside itself.
 */
export function entriesOf({ atLoad }: ReachableCode): Entry[] {
  const accessors = new Set<unknown>();
  const entries: Entry[] = [];
  for (const node of atLoad) {
    if (node.type === 'Property' && node.kind !== 'init') accessors.add(node.value);
    if (!('generator' in node) || node.generator || !node.body || accessors.has(node)) continue;
    const { body } = node;
    if (body.type === 'BlockStatement') {
      const directive = body.body.findLast(each => 'directive' in each && typeof each.directive === 'string');
      entries.push({ start: directive?.end ?? body.start + 1, end: undefined });
    } else entries.push({ start: body.start, end: body.end });
  }
  return entries;
}
