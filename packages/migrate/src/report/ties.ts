import { ts } from 'ts-morph';
import { flatText, walk } from '../conversion/syntax.ts';

/** Something in the converted files that only one runner or one old library has. */
export interface Tie {
  /** `Jest`, `Vitest`, `Jasmine`, or a package. It is absent for what Jest and Vitest both have. */
  readonly to?: string;
  /** As in `jest.mock`. */
  readonly what: string;
  readonly count: number;
}

const RUNNER_OF: Readonly<Record<string, string>> = {
  jest: 'Jest',
  vi: 'Vitest',
  vitest: 'Vitest',
  jasmine: 'Jasmine',
};
const OLD_PACKAGE = /^(?:(?:@typestrong\/)?ts-mockito|(?:jest|vitest)-mock-extended|sinon(?:-chai)?)$/;
const MAY_HAVE_TIES =
  /\b(?:jest|vi|vitest|jasmine)\s*\.|mockito|mock-extended|sinon|\.mock[A-Z]|\.to\w*Called/;
const MOCK_METHOD = /^mock(?:Return|Resolved|Rejected|Implementation|Clear$|Reset$|Restore$)/;
const MOCK_ASSERTION = /^to(?:HaveBeen|Be)\w*Called/;

/** Counts what the texts still use of a runner's mocks and timers, and of the old libraries. The most used comes first. */
export function tiesIn(texts: Iterable<readonly [file: string, text: string]>): Tie[] {
  const ties = new Map<string, Tie>();
  for (const [file, text] of texts) {
    if (!MAY_HAVE_TIES.test(text)) continue;
    walk(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true), node => {
      const tie = tieAt(node);
      if (!tie) return;
      const key = JSON.stringify(tie);
      ties.set(key, { ...tie, count: (ties.get(key)?.count ?? 0) + 1 });
    });
  }
  return [...ties.values()].toSorted((a, b) => b.count - a.count);
}

function tieAt(node: ts.Node): Omit<Tie, 'count'> | undefined {
  if (ts.isStringLiteral(node)) {
    const { parent } = node;
    const isImport =
      ts.isImportDeclaration(parent) ||
      ts.isExternalModuleReference(parent) ||
      (ts.isCallExpression(parent) && flatText(parent.expression) === 'require');
    return isImport && OLD_PACKAGE.test(node.text) ? { to: node.text, what: 'imports' } : undefined;
  }
  if (!ts.isPropertyAccessExpression(node) && !ts.isQualifiedName(node)) return undefined;
  const [owner, name] = ts.isQualifiedName(node) ? [node.left, node.right] : [node.expression, node.name];
  if (ts.isIdentifier(owner) && Object.hasOwn(RUNNER_OF, owner.text))
    return { to: RUNNER_OF[owner.text]!, what: `${owner.text}.${name.text}` };
  if (MOCK_METHOD.test(name.text)) return { what: 'mockReturnValue and its like' };
  return MOCK_ASSERTION.test(name.text) ? { what: 'toHaveBeenCalled and its like' } : undefined;
}
