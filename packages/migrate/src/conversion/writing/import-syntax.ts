import { ts } from 'ts-morph';
import { isRequire } from '../flow/library-names.ts';
import { findInside, isAccess } from '../syntax.ts';

/** A replacement of part of a text. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The text with the splices made. Insertions at one place keep their order, and what two splices remove goes once. */
export function spliced(text: string, splices: readonly Splice[]): string {
  let result = '';
  let done = 0;
  for (const splice of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(done, splice.start) + splice.text;
    done = Math.max(done, splice.end);
  }
  return result + text.slice(done);
}

/** The module that an import or a `require` at the top level names. */
export function specifierOf(statement: ts.Statement): string | undefined {
  if (ts.isImportDeclaration(statement)) return (statement.moduleSpecifier as ts.StringLiteral).text;
  if (bindingsOf(statement).length === 0) return undefined;
  return (findInside(statement, ts.isStringLiteralLike) as ts.StringLiteralLike | undefined)?.text ?? '';
}

/** The local names that an import or a `require` at the top level makes. */
export function bindingsOf(statement: ts.Statement): ts.Identifier[] {
  if (ts.isImportEqualsDeclaration(statement)) return statement.modifiers ? [] : [statement.name];
  if (ts.isImportDeclaration(statement)) {
    const { name, namedBindings } = statement.importClause ?? {};
    const named = !namedBindings
      ? []
      : ts.isNamespaceImport(namedBindings)
        ? [namedBindings]
        : namedBindings.elements;
    return [...(name ? [name] : []), ...named.map(each => each.name)];
  }
  if (
    !ts.isVariableStatement(statement) ||
    statement.modifiers ||
    statement.declarationList.declarations.length > 1
  )
    return [];
  const { name, initializer } = statement.declarationList.declarations[0]!;
  const call = initializer && isAccess(initializer) ? initializer.expression : initializer;
  if (!call || !ts.isCallExpression(call) || !isRequire(call) || ts.isArrayBindingPattern(name)) return [];
  const names = ts.isIdentifier(name) ? [name] : name.elements.map(element => element.name);
  return names.every(ts.isIdentifier) ? names : [];
}

/** Takes the unused names out of an import that keeps others. */
export function withoutBindings(statement: ts.Statement, isUnused: (name: string) => boolean): Splice[] {
  const bindings = bindingsOf(statement);
  const unused = new Set(bindings.filter(({ text }) => isUnused(text)));
  if (unused.size === 0) return [];
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
  const named = bindings.filter(binding => binding !== clause?.name);
  if (clause?.name && named.every(binding => unused.has(binding)))
    return [{ start: clause.name.end, end: clause.end, text: '' }];
  const withoutDefault =
    clause?.name && unused.has(clause.name)
      ? [{ start: clause.name.getStart(), end: clause.namedBindings!.getStart(), text: '' }]
      : [];
  const items = named.map(binding => binding.parent);
  const lastKept = named.findLastIndex(binding => !unused.has(binding));
  return [
    ...withoutDefault,
    ...items.flatMap((item, index) => {
      if (!unused.has(named[index]!)) return [];
      const [start, end] =
        index < lastKept
          ? [item.getStart(), items[index + 1]!.getStart()]
          : [items[index - 1]!.end, item.end];
      return [{ start, end, text: '' }];
    }),
  ];
}
