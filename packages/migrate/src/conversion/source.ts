import type { ts } from 'ts-morph';
import type { Context, Traits } from './context.ts';
import type { Reading } from './model.ts';
import type { Survey } from './planning/survey.ts';

/** Reads one family of mocking libraries. */
export interface Source extends Traits {
  /** A project in which no file has this does not use the family. */
  readonly mention: RegExp;
  /** Adds what this one node makes or does, if anything. */
  reader(context: Context, reading: Reading): (node: ts.Node) => void;
  /** Looks at the uses of each mock together, for meanings that lie in their order. */
  review(survey: Survey): void;
}
