import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { InMemoryFileSystemHost, Project, ts } from 'ts-morph';
import { convert } from '../../../src/conversion/convert.ts';
import type { Conversion, ConversionInput } from '../../../src/conversion/result.ts';

export const LIBRARY = '@semantic-mocking/abstractions';

const fromHere = (path: string) => fileURLToPath(new URL(path, import.meta.url)).replaceAll('\\', '/');

/** No such folder exists. Files in it find the packages that this one has installed. */
export const ROOT = fromHere('../inputs/');

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  allowJs: true,
  noEmit: true,
  skipLibCheck: true,
  noUnusedLocals: true,
  allowImportingTsExtensions: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
  types: ['node', 'sinon-chai'],
  typeRoots: [fromHere('../../../node_modules/@types')],
  paths: { [LIBRARY]: [fromHere('../../../../abstractions/src/index.ts')] },
};

const disk = new Project({ useInMemoryFileSystem: false }).getModuleResolutionHost();
const standardLibrary = new Project({ fileSystem: new InMemoryFileSystemHost() }).getModuleResolutionHost();
const STANDARD_FOLDER = '/node_modules/typescript/lib';
const parsed = new Map<string, ts.SourceFile>();
const resolutions = ts.createModuleResolutionCache(ROOT, name => name, OPTIONS);

export function compile(texts: ReadonlyMap<string, string>): ts.Program {
  const readFile = (path: string) =>
    texts.get(path) ??
    (path.startsWith(STANDARD_FOLDER) ? standardLibrary.readFile(path) : readFileSync(path, 'utf8'));
  const host: ts.CompilerHost = {
    readFile,
    fileExists: path => texts.has(path) || disk.fileExists(path),
    directoryExists: path => `${path}/`.startsWith(ROOT) || disk.directoryExists!(path),
    realpath: path => (path.startsWith(ROOT) ? path : disk.realpath!(path)),
    getModuleResolutionCache: () => resolutions,
    getSourceFile(path, options) {
      const key = path + (texts.get(path) ?? '');
      if (!parsed.has(key)) parsed.set(key, ts.createSourceFile(path, readFile(path)!, options, true));
      return parsed.get(key);
    },
    getDefaultLibFileName: () => `${STANDARD_FOLDER}/lib.d.ts`,
    getCurrentDirectory: () => ROOT,
    getCanonicalFileName: name => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
    writeFile: () => {},
  };
  return ts.createProgram([...texts.keys()], OPTIONS, host);
}

export function convertTexts(
  texts: ReadonlyMap<string, string>,
  input: Partial<ConversionInput> = {},
): Conversion {
  return convert({
    program: compile(texts),
    files: new Set(texts.keys()),
    importFrom: LIBRARY,
    recompile: changed => compile(new Map([...texts, ...changed])),
    ...input,
  });
}

export function errorsIn(program: ts.Program, path: string): string[] {
  const file = program.getSourceFile(path)!;
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ messageText, start = 0 }) =>
      `${ts.flattenDiagnosticMessageText(messageText, ' ')} at ${file.text.slice(start, start + 60)}`,
  );
}
