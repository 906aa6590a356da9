import { ts } from 'ts-morph';
import type { Context } from '../../conversion/context.ts';

/** A function or a type of a runner's mocker, or of mock-extended. */
export interface JestName {
  readonly name: string;
  readonly engine: 'jest' | 'vitest';
  readonly isExtended: boolean;
}

export function jestName({ names }: Context, node: ts.Expression | ts.EntityName): JestName | undefined {
  const found = names.of(node);
  if (!found) return undefined;
  const { module, path } = found;
  const extended = /^(jest|vitest)-mock-extended$/.exec(module)?.[1] as JestName['engine'] | undefined;
  if (extended) return { name: path, engine: extended, isExtended: true };
  const [, owner, name] = /^(jest|vi|vitest)\.(\w+)$/.exec(path) ?? [];
  if (name && ['', '@jest/globals', 'vitest'].includes(module))
    return { name, engine: owner === 'jest' ? 'jest' : 'vitest', isExtended: false };
  if (module === 'jest-mock') return { name: path, engine: 'jest', isExtended: false };
  return module === 'vitest' || module === '@vitest/spy'
    ? { name: path, engine: 'vitest', isExtended: false }
    : undefined;
}

/** `expect` itself is `''`, and `expect.any` is `'any'`. */
export function expectName({ names }: Context, node: ts.Expression): string | undefined {
  const found = names.of(node);
  if (found?.module === 'expect' && found.path === '') return '';
  const isExpect =
    found && ['', '@jest/globals', 'vitest', 'expect'].includes(found.module) && /^expect\b/.test(found.path);
  if (isExpect) return found.path.slice('expect.'.length);
  // Vitest also hands each test an `expect` of its own.
  return !found && ts.isIdentifier(node) && node.text === 'expect' ? '' : undefined;
}

/** Whether the file is written for Vitest, where the two runners differ. */
export function isVitest(node: ts.Node): boolean {
  return /vitest|\bvi\./.test(node.getSourceFile().text);
}
