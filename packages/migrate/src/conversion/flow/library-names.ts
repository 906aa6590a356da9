import { ts } from 'ts-morph';
import { remembered } from '../collections.ts';
import { nameOf, unwrap } from '../syntax.ts';
import type { Project } from './project.ts';

/** Something that a package exports. A global has the module `''`, and the default export is the module itself. */
export interface LibraryName {
  readonly module: string;
  /** Such as `assert.calledWith`. */
  readonly path: string;
}

/** Tells what a name stands for, through renamed imports, `require`, re-exports and constants. */
export class LibraryNames {
  readonly #project: Project;
  readonly #known = new Map<ts.Symbol, LibraryName | undefined>();

  constructor(project: Project) {
    this.#project = project;
  }

  of(name: ts.Expression | ts.EntityName): LibraryName | undefined {
    const node = ts.isQualifiedName(name) ? name : unwrap(name);
    if (ts.isQualifiedName(node)) return member(this.of(node.left), node.right.text);
    if (ts.isPropertyAccessExpression(node)) return member(this.of(node.expression), node.name.text);
    if (ts.isAwaitExpression(node)) return this.of(node.expression);
    if (ts.isCallExpression(node)) return isRequire(node) ? packageNamed(node.arguments[0]) : undefined;
    if (!ts.isIdentifier(node)) return undefined;
    const { checker } = this.#project;
    const symbol = ts.isShorthandPropertyAssignment(node.parent)
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(node);
    const isGlobal = !symbol?.declarations?.some(declaration => this.#project.isOwn(declaration));
    return isGlobal ? { module: '', path: node.text } : this.#ofSymbol(symbol!);
  }

  #ofSymbol(symbol: ts.Symbol): LibraryName | undefined {
    return remembered(this.#known, symbol, () => {
      // Ends a cycle of constants.
      this.#known.set(symbol, undefined);
      const declaration = symbol.declarations?.[0];
      return declaration && (this.#ofDeclaration(declaration) ?? this.#reExported(symbol));
    });
  }

  #ofDeclaration(node: ts.Declaration): LibraryName | undefined {
    if (ts.isImportClause(node)) return packageNamed(node.parent.moduleSpecifier);
    if (ts.isNamespaceImport(node)) return packageNamed(node.parent.parent.moduleSpecifier);
    if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node)) {
      const { moduleSpecifier } = ts.isImportSpecifier(node) ? node.parent.parent.parent : node.parent.parent;
      return member(
        this.#isOwnModule(moduleSpecifier) ? undefined : packageNamed(moduleSpecifier),
        (node.propertyName ?? node.name).text,
      );
    }
    if (ts.isImportEqualsDeclaration(node)) {
      const reference = node.moduleReference;
      return ts.isExternalModuleReference(reference)
        ? packageNamed(reference.expression)
        : this.of(reference);
    }
    if (ts.isVariableDeclaration(node)) return node.initializer && this.of(node.initializer);
    if (!ts.isBindingElement(node) || !ts.isObjectBindingPattern(node.parent)) return undefined;
    const key =
      node.propertyName && ts.isIdentifier(node.propertyName) ? node.propertyName.text : nameOf(node);
    return key === undefined ? undefined : member(this.#ofDeclaration(node.parent.parent), key);
  }

  #isOwnModule(specifier: ts.Expression | undefined): boolean {
    const file = specifier && this.#project.checker.getSymbolAtLocation(specifier)?.declarations?.[0];
    return file !== undefined && this.#project.isOwn(file);
  }

  #reExported(symbol: ts.Symbol): LibraryName | undefined {
    const next =
      symbol.flags & ts.SymbolFlags.Alias
        ? this.#project.checker.getImmediateAliasedSymbol(symbol)
        : undefined;
    const declaration = next?.declarations?.[0];
    if (!declaration) return undefined;
    if (this.#project.isOwn(declaration)) return this.#ofSymbol(next);
    // After `export *`, only the path of the declaration tells the package.
    const module = /.*\/node_modules\/(?:@types\/)?((?:@[^/]+\/)?[^/]+)/.exec(
      declaration.getSourceFile().fileName,
    )?.[1];
    return module === undefined ? undefined : { module, path: next.name };
  }
}

export function isRequire({ expression }: ts.CallExpression): boolean {
  return (
    expression.kind === ts.SyntaxKind.ImportKeyword ||
    (ts.isIdentifier(expression) && expression.text === 'require')
  );
}

function packageNamed(specifier: ts.Expression | undefined): LibraryName | undefined {
  if (!specifier || !ts.isStringLiteralLike(specifier) || specifier.text.startsWith('.')) return undefined;
  return { module: /^(@[^/]+\/)?[^/]*/.exec(specifier.text)![0], path: '' };
}

function member(owner: LibraryName | undefined, name: string): LibraryName | undefined {
  if (!owner || name === 'default') return owner;
  return { module: owner.module, path: owner.path === '' ? name : `${owner.path}.${name}` };
}
