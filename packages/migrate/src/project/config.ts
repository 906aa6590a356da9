import { dirname } from 'node:path';
import { ts } from 'ts-morph';
import { readText } from '../files/originals.ts';
import { realPath } from '../files/paths.ts';
import { findInstalled } from './manifests.ts';

/** A tsconfig.json or jsconfig.json, or what stands in for a missing one. */
export interface Config {
  readonly path: string | undefined;
  readonly folder: string;
  /** The project's options, so that the bundled compiler reads the code as the project's own does. */
  readonly options: ts.CompilerOptions;
  readonly files: ReadonlySet<string>;
  readonly references: readonly string[];
  /** Why its options cannot be trusted. */
  readonly problem: string | undefined;
}

/** Errors that leave imports and types as they are: no inputs, and options or values of another version. */
const HARMLESS = new Set([5023, 5024, 5025, 6046, 17010, 17018, 18002, 18003, 5078, 5079]);

/** Never throws: a fault is the config's `problem`. */
export function readConfig(path: string): Config {
  const errors: ts.Diagnostic[] = [];
  const parsed = ts.getParsedCommandLineOfConfigFile(path, undefined, {
    ...ts.sys,
    readFile: readText,
    onUnRecoverableConfigFileDiagnostic: error => errors.push(error),
  });
  if (parsed) errors.push(...ts.getConfigFileParsingDiagnostics(parsed));
  const error = errors.find(({ code }) => !HARMLESS.has(code));
  return {
    path,
    folder: dirname(path),
    options: withDefaultsOfProject(parsed?.options ?? {}, dirname(path)),
    files: new Set(parsed?.fileNames.map(realPath)),
    references: parsed?.projectReferences?.map(to => realPath(ts.resolveProjectReferencePath(to))) ?? [],
    problem: error && describe(error, path),
  };
}

/** For a folder without a config: imports resolve as bundlers and test runners resolve them. */
export function defaultConfig(folder: string): Config {
  const options: ts.CompilerOptions = {
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    target: ts.ScriptTarget.ESNext,
    jsx: ts.JsxEmit.Preserve,
    types: ['*'],
  };
  return { path: undefined, folder, options, files: new Set(), references: [], problem: undefined };
}

/** TypeScript 6, which is bundled, changed what an omitted option means. */
function withDefaultsOfProject(options: ts.CompilerOptions, folder: string): ts.CompilerOptions {
  const major = Number.parseInt(findInstalled('typescript', folder)?.version ?? '', 10);
  if (major >= 6) return options;
  if (Number.isNaN(major)) return { types: ['*'], ...options };
  const { module = ts.ModuleKind.CommonJS } = options;
  const resolution =
    module === ts.ModuleKind.CommonJS ? { moduleResolution: ts.ModuleResolutionKind.Node10 } : {};
  return { strict: false, types: ['*'], ...resolution, ...options };
}

function describe({ messageText, file, start }: ts.Diagnostic, path: string): string {
  const message = ts.flattenDiagnosticMessageText(messageText, ' ');
  if (!file || start === undefined) return message;
  const line = file.getLineAndCharacterOfPosition(start).line + 1;
  return `line ${line}${file.fileName === path ? '' : ` of ${file.fileName}`}: ${message}`;
}
