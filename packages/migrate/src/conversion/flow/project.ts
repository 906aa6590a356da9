import { ts } from 'ts-morph';
import { append, remembered } from '../collections.ts';
import { isAccess, isAssignedTo, isAssignment, isDetached, nameOf, walk } from '../syntax.ts';

type Name = ts.MemberName | ts.StringLiteralLike;

/** The project's own files, with one index of their names. Each name is resolved once, when it is first asked for. */
export class Project {
  readonly checker: ts.TypeChecker;
  readonly options: ts.CompilerOptions;
  readonly files: readonly ts.SourceFile[];
  /** The modules for which a `__mocks__` folder has a stand-in. */
  readonly manualMocks: ReadonlySet<string>;
  readonly #own: ReadonlySet<ts.SourceFile>;
  readonly #editable: ReadonlySet<string>;
  readonly #variableNames = new Map<string, Name[]>();
  readonly #memberNames = new Map<string, Name[]>();
  /** Member names that may be a module's exports. Only these can be resolved without checking types. */
  readonly #exportNames = new Map<string, Name[]>();
  readonly #renamingImports: ts.Identifier[] = [];
  readonly #detached = new Map<string, boolean>();
  readonly #resolved = new Map<readonly Name[], Map<ts.Node | undefined, Name[]>>();
  #localNames: Map<ts.Node | undefined, string[]> | undefined;

  constructor(program: ts.Program, editable: ReadonlySet<string>) {
    this.checker = program.getTypeChecker();
    this.options = program.getCompilerOptions();
    this.#editable = new Set([...editable].map(path => path.replaceAll('\\', '/')));
    this.files = program
      .getSourceFiles()
      .filter(file => !file.isDeclarationFile && !file.fileName.endsWith('.json'))
      .filter(file => this.#editable.has(file.fileName) || !file.fileName.includes('/node_modules/'));
    this.#own = new Set(this.files);
    this.manualMocks = new Set(
      this.files.flatMap(({ fileName }) => /\/__mocks__\/(.+?)(\/index)?\.\w+$/.exec(fileName)?.[1] ?? []),
    );
    for (const file of this.files) walk(file, node => this.#index(node));
  }

  isOwn(node: ts.Node): boolean {
    return this.#own.has(node.getSourceFile());
  }

  isEditable(node: ts.Node): boolean {
    return this.#editable.has(node.getSourceFile().fileName);
  }

  /** Whether any file accesses a member of this name. */
  accessesMember(name: string): boolean {
    return this.membersNamed(name).some(({ parent }) => isAccess(parent) || ts.isBindingElement(parent));
  }

  /** Whether a method of this name is anywhere taken as a value, and so may be called with any arguments. */
  detaches(name: string): boolean {
    return remembered(this.#detached, name, () =>
      this.membersNamed(name).some(({ parent }) =>
        isAccess(parent) ? isDetached(parent) : ts.isBindingElement(parent),
      ),
    );
  }

  membersNamed(name: string): readonly Name[] {
    return this.#memberNames.get(name) ?? [];
  }

  /** Each variable and each access of this name, whatever it stands for. */
  mentionsOf(name: string): ts.Expression[] {
    const accesses = this.membersNamed(name)
      .map(({ parent }) => parent)
      .filter(isAccess);
    return [...(this.#variableNames.get(name) ?? []), ...accesses];
  }

  /** What an expression's name stands for, past imports and exports. */
  declarationOf(name: ts.Node): ts.Node | undefined {
    const { parent } = name;
    return this.#declarationBehind(
      ts.isShorthandPropertyAssignment(parent)
        ? this.checker.getShorthandAssignmentValueSymbol(parent)
        : this.checker.getSymbolAtLocation(name),
    );
  }

  /** The property that a name in an access, an object literal or a pattern stands for. */
  propertyOf(name: Name): ts.Node | undefined {
    const { parent } = name;
    if (ts.isBindingElement(parent))
      return this.#declarationBehind(this.checker.getTypeAtLocation(parent.parent).getProperty(name.text));
    if (!ts.isObjectLiteralExpression(parent.parent) || isAccess(parent)) return this.declarationOf(name);
    if (!isAssignedTo(parent.parent)) return this.#canonical(parent);
    const symbol = ts.isIdentifier(name)
      ? this.checker.getPropertySymbolOfDestructuringAssignment(name)
      : undefined;
    return this.#declarationBehind(symbol);
  }

  /** Every mention of a declaration, under any name that it is imported by. */
  referencesTo(declaration: ts.Node): Name[] {
    const name = nameOf(declaration);
    if (name === undefined) return [];
    const isMember =
      ts.isClassElement(declaration) || ts.isTypeElement(declaration) || isLiteralProperty(declaration);
    const isField = isMember || isParameterProperty(declaration);
    const isShared = isField || !ts.findAncestor(declaration.parent, ts.isFunctionLike);
    const asMember = isShared
      ? this.#resolve((isField ? this.#memberNames : this.#exportNames).get(name), each =>
          this.propertyOf(each),
        )
      : undefined;
    const names = isMember ? [] : [name, ...(isShared ? this.#importedAs(declaration) : [])];
    const asVariable = [...new Set(names)].flatMap(
      each =>
        this.#resolve(this.#variableNames.get(each), found => this.declarationOf(found))?.get(declaration) ??
        [],
    );
    return [...new Set([...asVariable, ...(asMember?.get(declaration) ?? [])])];
  }

  #importedAs(declaration: ts.Node): string[] {
    if (!this.#localNames) {
      this.#localNames = new Map();
      for (const name of this.#renamingImports) append(this.#localNames, this.declarationOf(name), name.text);
    }
    return this.#localNames.get(declaration) ?? [];
  }

  #resolve(
    names: readonly Name[] | undefined,
    find: (name: Name) => ts.Node | undefined,
  ): Map<ts.Node | undefined, Name[]> | undefined {
    if (!names) return undefined;
    return remembered(this.#resolved, names, () => {
      const byDeclaration = new Map<ts.Node | undefined, Name[]>();
      for (const name of names) append(byDeclaration, find(name), name);
      return byDeclaration;
    });
  }

  #declarationBehind(symbol: ts.Symbol | undefined): ts.Node | undefined {
    const target =
      symbol && symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
    const declaration = target?.valueDeclaration ?? target?.declarations?.[0];
    if (!declaration || !isLiteralProperty(declaration)) return declaration;
    if (ts.isShorthandPropertyAssignment(declaration) && isModuleExports(declaration.parent))
      return this.declarationOf(declaration.name);
    return this.#canonical(declaration);
  }

  /** A property of a literal is the same place as that of the type which the literal is given. */
  #canonical(property: ts.Node): ts.Node {
    const type = this.checker.getContextualType(property.parent as ts.Expression)?.getNonNullableType();
    const declared = type?.getProperty(nameOf(property) ?? '')?.declarations?.[0];
    return declared && !isLiteralProperty(declared) ? declared : property;
  }

  #index(node: ts.Node): void {
    const { parent } = node;
    if (ts.isStringLiteralLike(node) && ts.isElementAccessExpression(parent))
      append(this.#memberNames, node.text, node);
    if (!ts.isMemberName(node)) return;
    if (mayNameExport(node)) append(this.#exportNames, node.text, node);
    const isName = (parent as ts.NamedDeclaration).name === node;
    if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node)
      append(this.#memberNames, node.text, node);
    else if (isName && (ts.isPropertyAccessExpression(parent) || isLiteralProperty(parent)))
      append(this.#memberNames, node.text, node);
    if (!isName || ts.isShorthandPropertyAssignment(parent)) append(this.#variableNames, node.text, node);
    else if (ts.isIdentifier(node) && mayRename(parent)) this.#renamingImports.push(node);
  }
}

function mayNameExport(name: ts.MemberName): boolean {
  const { parent } = name;
  if (ts.isBindingElement(parent)) return ts.isVariableDeclaration(parent.parent.parent);
  if (!ts.isPropertyAccessExpression(parent) || parent.name !== name || !ts.isIdentifier(parent.expression))
    return false;
  const { locals } = name.getSourceFile() as { locals?: ts.SymbolTable };
  return locals?.has(parent.expression.escapedText) ?? true;
}

function mayRename(node: ts.Node): boolean {
  return (
    ts.isImportClause(node) ||
    ts.isImportSpecifier(node) ||
    (ts.isBindingElement(node) && !!node.propertyName)
  );
}

export function isLiteralProperty(
  node: ts.Node,
): node is ts.PropertyAssignment | ts.ShorthandPropertyAssignment {
  return ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node);
}

/** As in `constructor(readonly repo: Repo)`. */
export function isParameterProperty(node: ts.Node): node is ts.ParameterPropertyDeclaration {
  return ts.isParameterPropertyDeclaration(node, node.parent);
}

/** Whether the value is what a CommonJS module exports, or one of its exports. */
export function isModuleExports({ parent }: ts.Node): boolean {
  return isAssignment(parent) && /^(module\.exports|exports)(\.\w+)?$/.test(parent.left.getText());
}
