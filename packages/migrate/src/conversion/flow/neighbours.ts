import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ts } from 'ts-morph';
import { append, reachable, remembered } from '../collections.ts';
import { walk } from '../syntax.ts';
import { isRequire } from './library-names.ts';
import { isInSetUpFile } from './lifecycle.ts';
import type { Project } from './project.ts';

/** Tells which files can hand each other a mock: those that import one another, directly or not. */
export class Neighbours {
  readonly #imports = new Map<ts.SourceFile, ts.SourceFile[]>();
  readonly #importers = new Map<ts.SourceFile, ts.SourceFile[]>();
  readonly #known = new Map<ts.SourceFile, ts.SourceFile[]>();
  readonly #isLoadedForAll = new Map<ts.SourceFile, boolean>();
  readonly #leadToMocks: ReadonlySet<ts.SourceFile>;

  constructor(project: Project, filesWithMocks: Iterable<ts.SourceFile>) {
    for (const file of project.files) {
      for (const specifier of specifiersIn(file)) {
        const imported = project.checker.getSymbolAtLocation(specifier)?.declarations?.[0]?.getSourceFile();
        if (!imported || !project.isOwn(imported)) continue;
        append(this.#imports, file, imported);
        append(this.#importers, imported, file);
      }
    }
    this.#leadToMocks = reachable(filesWithMocks, file => this.importersOf(file));
  }

  importersOf(file: ts.SourceFile): readonly ts.SourceFile[] {
    return this.#importers.get(file) ?? [];
  }

  /** Whether the runner may load a file for every test: it has no tests, nor has one of the files that it starts from. */
  isLoadedForAll(file: ts.SourceFile): boolean {
    return remembered(
      this.#isLoadedForAll,
      file,
      () =>
        isInSetUpFile(file) &&
        [...reachable([file], each => this.importersOf(each).filter(isInSetUpFile))].some(
          each => this.importersOf(each).length === 0,
        ),
    );
  }

  /** The file, and the others whose mocks it may hold. */
  of(file: ts.SourceFile): readonly ts.SourceFile[] {
    return remembered(this.#known, file, () => {
      const below = reachable(
        [file],
        each => this.#imports.get(each)?.filter(other => this.#leadToMocks.has(other)) ?? [],
      );
      return [...new Set([...below, ...reachable([file], each => this.importersOf(each))])];
    });
  }
}

function specifiersIn(file: ts.SourceFile): ts.Expression[] {
  const specifiers = file.statements.flatMap(node =>
    (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && node.moduleSpecifier
      ? [node.moduleSpecifier]
      : [],
  );
  if (!/\b(require|import)\(/.test(file.text)) return specifiers;
  walk(file, node => {
    if (ts.isExternalModuleReference(node)) specifiers.push(node.expression);
    else if (ts.isCallExpression(node) && isRequire(node)) specifiers.push(...node.arguments.slice(0, 1));
  });
  return specifiers;
}

/** The folder of the package that a file belongs to, with a slash at its end. */
export function packageFolderOf({ fileName }: ts.SourceFile): string {
  let folder = dirname(fileName);
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder) folder = dirname(folder);
  return folder.replace(/\/?$/, '/');
}
