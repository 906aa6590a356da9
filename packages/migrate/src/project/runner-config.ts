import { dirname, resolve } from 'node:path';
import { ts } from 'ts-morph';
import { readText } from '../files/originals.ts';

/** A setting of Jest or Vitest that bears on mocks. */
export type Setting = 'clear' | 'reset' | 'restore' | 'requireAssertions';

/** `varies` is a value that is computed, or that holds for only some of the tests. */
export type Settings = Map<Setting, 'on' | 'off' | 'varies'>;

const NAMES = new Map<string, Setting>([
  ['clearMocks', 'clear'],
  ['resetMocks', 'reset'],
  ['mockReset', 'reset'],
  ['restoreMocks', 'restore'],
  ['requireAssertions', 'requireAssertions'],
]);
const EXTENSIONS = ['', '.ts', '.mts', '.js', '.mjs', '.cjs', '.json', '/jest-preset.js'];

/** Reads a config without running it. `bases` collects the files that it builds on, which it outranks. */
export function settingsInConfig(path: string, bases: Set<string>): Settings {
  const inherited: Settings = new Map();
  const own: Settings = new Map();
  const seen = new Set([path]);

  function read(file: string, into: Settings): void {
    const source = ts.createSourceFile(file, readText(file) ?? '', ts.ScriptTarget.Latest, true);
    source.forEachChild(function visit(node) {
      const setting = NAMES.get(assignedName(node) ?? '');
      if (setting) {
        const value = valueOf(node);
        into.set(setting, (into.get(setting) ?? value) === value ? value : 'varies');
      }
      const base = baseNamedBy(node, file);
      if (base && !seen.has(base)) {
        seen.add(base);
        bases.add(base);
        read(base, inherited);
      }
      node.forEachChild(visit);
    });
  }

  read(path, own);
  return new Map([...inherited, ...own]);
}

/** The settings among the flags of a script. */
export function settingsInScript(script: string): Settings {
  const settings: Settings = new Map();
  for (const [, negation, flag, isFalse] of script.matchAll(/--(no-)?(?:expect\.)?([\w-]+)([= ]false\b)?/g)) {
    const setting = NAMES.get(flag!.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()));
    if (setting) settings.set(setting, (negation ?? isFalse) ? 'off' : 'on');
  }
  return settings;
}

function assignedName(node: ts.Node): string | undefined {
  if (ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node)) {
    return ts.isIdentifier(node.name) || ts.isStringLiteral(node.name) ? node.name.text : undefined;
  }
  const isAssignment = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isAssignment && ts.isPropertyAccessExpression(node.left) ? node.left.name.text : undefined;
}

function valueOf(assignment: ts.Node): 'on' | 'off' | 'varies' {
  const isPartial = ts.findAncestor(
    assignment,
    node =>
      assignedName(node) === 'projects' ||
      ts.isArrayLiteralExpression(node) ||
      ts.isIfStatement(node) ||
      ts.isConditionalExpression(node) ||
      (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken),
  );
  const { kind } = assignment.getChildren().at(-1)!;
  if (kind === ts.SyntaxKind.FalseKeyword && !isPartial) return 'off';
  return kind === ts.SyntaxKind.TrueKeyword && !isPartial ? 'on' : 'varies';
}

function baseNamedBy(node: ts.Node, file: string): string | undefined {
  if (!ts.isStringLiteralLike(node) || !node.text.startsWith('.')) return undefined;
  const { parent } = node;
  const isBase =
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    ts.isCallExpression(parent) ||
    ['preset', 'extends'].includes(assignedName(parent) ?? '');
  const stem = resolve(dirname(file), node.text);
  return isBase
    ? EXTENSIONS.map(extension => stem + extension).find(path => ts.sys.fileExists(path))
    : undefined;
}
