import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { declares, packageFolderOf, projectFoldersUpFrom } from './manifests.ts';

/** A rule that is switched on. */
export interface LintRule {
  readonly name: string;
  readonly isError: boolean;
  readonly options: readonly unknown[];
}

const TIME_LIMIT = 120_000;

/** The rules that the project's ESLint applies to a file. There are none if it has no ESLint, or that fails. */
export function lintRulesOf(file: string): LintRule[] {
  const folder = dirname(file);
  const command = projectFoldersUpFrom(folder)
    .map(above => join(above, 'node_modules/eslint/bin/eslint.js'))
    .find(path => existsSync(path));
  if (command === undefined || !declares('eslint', folder)) return [];
  const { stdout } = spawnSync(process.execPath, [command, '--print-config', file], {
    cwd: packageFolderOf(folder) ?? folder,
    encoding: 'utf8',
    timeout: TIME_LIMIT,
  });
  return Object.entries(rulesIn(stdout)).flatMap(([name, setting]) => {
    const [severity, ...options] = [setting].flat();
    if (severity === 0 || severity === 'off') return [];
    return { name, isError: severity === 2 || severity === 'error', options };
  });
}

/** For a file that ESLint ignores, it prints `undefined`. */
function rulesIn(printed: string): Record<string, unknown> {
  try {
    return (JSON.parse(printed) as { rules?: Record<string, unknown> }).rules ?? {};
  } catch {
    return {};
  }
}
