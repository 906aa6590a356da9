import { dirname, join, resolve } from 'node:path';
import { ts } from 'ts-morph';
import { readText } from '../files/originals.ts';
import { namesIn } from '../files/paths.ts';
import { findInstalled, manifestIn, projectFoldersUpFrom } from './manifests.ts';
import type { Runner } from './runner.ts';

type Action = 'clear' | 'reset' | 'restore';

const SETTINGS = new Map<string, Action>([
  ['clearMocks', 'clear'],
  ['resetMocks', 'reset'],
  ['mockReset', 'reset'],
  ['restoreMocks', 'restore'],
]);
const CONFIG_NAME = /^(?:jest|vitest|vite)(?:[.-].+)?\.(?:[cm]?[jt]s|json)$/;
const DEFAULT_CONFIG_NAME = /^\w+\.config\.\w+$/;
const EXTENSIONS = ['', '.ts', '.mts', '.js', '.mjs', '.cjs', '.json', '/jest-preset.js'];

/** What Jest or Vitest does to every mock between tests. Their configs are read, never run. */
export function betweenTestsIn(folder: string, runner: Runner | undefined): Action[] {
  const folders = projectFoldersUpFrom(folder);
  const scripts = folders.map(above => manifestIn(above)?.scripts?.['test']).find(script => script) ?? '';
  const settings = new Map<Action, boolean>();
  const vitest = Number.parseInt(findInstalled('vitest', folder)?.version ?? '', 10);
  if (runner === 'Vitest' && vitest >= 5) settings.set('clear', true);
  if (/\b(?:react-scripts|craco) test\b/.test(scripts)) settings.set('reset', true);

  const seen = new Set<string>();
  for (const path of folders.map(configFilesIn).find(paths => paths.length > 0) ?? [])
    readInto(settings, path, seen);
  for (const [, name, value] of scripts.matchAll(/--(\w+)(=false)?/g)) {
    const action = SETTINGS.get(name!);
    if (action) settings.set(action, value === undefined);
  }
  return [...settings].filter(([, isOn]) => isOn).map(([action]) => action);
}

function configFilesIn(folder: string): string[] {
  const names = namesIn(folder).filter(name => CONFIG_NAME.test(name));
  const defaults = names.filter(name => DEFAULT_CONFIG_NAME.test(name));
  if (manifestIn(folder)?.jest !== undefined) defaults.push('package.json');
  return (defaults.length > 0 ? defaults : names.filter(name => name.includes('config'))).map(name =>
    join(folder, name),
  );
}

/** A config's own settings outrank those of the files that it builds on. */
function readInto(settings: Map<Action, boolean>, path: string, seen: Set<string>): void {
  if (seen.has(path)) return;
  seen.add(path);
  const own = new Map<Action, boolean>();
  function visit(node: ts.Node, parent: ts.Node): void {
    if (ts.isPropertyAssignment(node)) {
      const action = SETTINGS.get(nameOf(node) ?? '');
      if (action) own.set(action, node.initializer.kind !== ts.SyntaxKind.FalseKeyword);
    }
    const isBase =
      ts.isImportDeclaration(parent) ||
      ts.isCallExpression(parent) ||
      ['preset', 'extends'].includes(nameOf(parent) ?? '');
    if (isBase && ts.isStringLiteralLike(node) && node.text.startsWith('.')) {
      const base = EXTENSIONS.map(extension => resolve(dirname(path), node.text) + extension).find(file =>
        ts.sys.fileExists(file),
      );
      if (base) readInto(settings, base, seen);
    }
    node.forEachChild(child => visit(child, node));
  }
  const file = ts.createSourceFile(path, readText(path) ?? '', ts.ScriptTarget.Latest);
  visit(file, file);
  for (const [action, isOn] of own) settings.set(action, isOn);
}

function nameOf(node: ts.Node): string | undefined {
  if (!ts.isPropertyAssignment(node)) return undefined;
  return ts.isIdentifier(node.name) || ts.isStringLiteral(node.name) ? node.name.text : undefined;
}
