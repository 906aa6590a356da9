import type { ts } from 'ts-morph';
import type { Creation, Problem } from '../model.ts';
import type { Access } from '../syntax.ts';

/** The mocks that a step may concern, and the way to them. */
export interface Target {
  readonly mocks: readonly Creation[];
  /** The expression that gives the mock. */
  readonly holder: ts.Expression;
  /** Where the holder is an object, the access to the member that is meant. */
  readonly access?: Access | undefined;
  /** In a deep mock, the names between the holder and that member. */
  readonly path?: readonly string[];
  readonly problem?: Problem | undefined;
}
