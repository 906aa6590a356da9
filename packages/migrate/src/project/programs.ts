import { Project, ts } from 'ts-morph';
import { readText } from '../files/originals.ts';
import { isInstalled } from '../files/paths.ts';
import type { Configs } from './configs.ts';
import { mentionsMocks } from './mock-words.ts';
import { ownTypes } from './own-types.ts';
import type { Batch } from './plan.ts';
import type { Resolve } from './resolver.ts';

/** Where ts-morph keeps the standard library's declarations, in memory. */
const LIBRARY_FOLDER = '/node_modules/typescript/lib';

/** Makes the program of a batch or of some of its files, with other texts for some. The rest are parsed once. */
export type Compile = (texts: ReadonlyMap<string, string>, roots?: readonly string[]) => ts.Program;

type ParseOptions = ts.CreateSourceFileOptions | ts.ScriptTarget;

/** The compilers of one run share the parsed files of installed packages. `named` has the texts that were read already. */
export function compilerFactory(
  configs: Configs,
  resolve: Resolve,
  named: ReadonlyMap<string, string>,
): (batch: Batch, importFrom: string) => Compile {
  const bundled = new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost();
  const installed = new Map<string, ts.SourceFile>();
  const standIn = ownTypes();

  function readFile(path: string): string | undefined {
    const isBundled = path.startsWith(`${LIBRARY_FOLDER}/`) && bundled.fileExists(path);
    return isBundled ? bundled.readFile(path) : (named.get(path) ?? readText(path));
  }

  function parse(
    path: string,
    how: ParseOptions,
    changed: string | undefined,
    cache: Map<string, ts.SourceFile>,
  ): ts.SourceFile | undefined {
    const settings = typeof how === 'object' ? { ...how } : { languageVersion: how };
    // Both kinds of module can import CommonJS.
    if (path === standIn) settings.impliedNodeFormat = ts.ModuleKind.CommonJS;
    settings.setExternalModuleIndicator = withOwnScopeForTests(settings.setExternalModuleIndicator);
    if (changed !== undefined) return ts.createSourceFile(path, changed, settings);
    const key = [path, settings.languageVersion, settings.impliedNodeFormat].join('|');
    const text = cache.has(key) ? undefined : readFile(path);
    if (text !== undefined) cache.set(key, ts.createSourceFile(path, text, settings));
    return cache.get(key);
  }

  return (batch, importFrom) => {
    const [main] = batch.configs;
    const options = optionsOf(batch);
    const own = new Map<string, ts.SourceFile>();
    const host: Omit<ts.CompilerHost, 'getSourceFile'> = {
      ...ts.sys,
      readFile,
      writeFile: () => {},
      getCurrentDirectory: () => main.folder,
      getDefaultLibLocation: () => LIBRARY_FOLDER,
      getDefaultLibFileName: given => `${LIBRARY_FOLDER}/${ts.getDefaultLibFileName(given)}`,
      getCanonicalFileName: path => (ts.sys.useCaseSensitiveFileNames ? path : path.toLowerCase()),
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      getNewLine: () => '\n',
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
      resolveModuleNameLiterals(literals, importer, _reference, _options, file) {
        const config = isInstalled(importer) ? main : configs.of(importer);
        return literals.map(literal => {
          const found = resolve(
            literal.text,
            importer,
            config,
            ts.getModeForUsageLocation(file, literal, options),
          );
          if (found || literal.text !== importFrom) return { resolvedModule: found };
          const extension = standIn.endsWith(ts.Extension.Dcts) ? ts.Extension.Dcts : ts.Extension.Ts;
          return { resolvedModule: { resolvedFileName: standIn, extension } };
        });
      },
    };
    return (texts, roots = batch.roots) =>
      ts.createProgram(roots, options, {
        ...host,
        getSourceFile: (path, how) => parse(path, how, texts.get(path), isInstalled(path) ? installed : own),
      });
  };
}

/**
 * The compiler puts all files without an import into one scope, but a runner gives each its own. The option
 * `moduleDetection` would also hide the scripts that declare global types.
 */
function withOwnScopeForTests(
  detect: ((file: ts.SourceFile) => void) | undefined,
): (file: ts.SourceFile) => void {
  return (file: ts.SourceFile & { externalModuleIndicator?: unknown }) => {
    detect?.(file);
    if (file.externalModuleIndicator || file.isDeclarationFile || !mentionsMocks(file.text)) return;
    if (file.statements.some(definesValue)) file.externalModuleIndicator = true;
  };
}

function definesValue(statement: ts.Statement): boolean {
  return (
    (ts.isVariableStatement(statement) ||
      ts.isFunctionDeclaration(statement) ||
      ts.isClassDeclaration(statement)) &&
    !statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword)
  );
}

/** The first config gives the options, and all give their global types. */
function optionsOf({ configs }: Batch): ts.CompilerOptions {
  return {
    jsx: ts.JsxEmit.Preserve,
    ...configs[0].options,
    types: [...new Set(configs.flatMap(({ options }) => options.types ?? []))],
    allowJs: true,
    maxNodeModuleJsDepth: 0,
    noCheck: false,
    noResolve: false,
    noEmit: true,
  };
}
