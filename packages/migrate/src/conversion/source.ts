import type { ts } from 'ts-morph';
import type { LibraryNames } from './flow/library-names.ts';
import type { Project } from './flow/project.ts';
import type { Slots } from './flow/slots.ts';
import type { Reading } from './model.ts';
import type { Survey } from './planning/survey.ts';

/** What a source can ask about the project. */
export interface Context {
  readonly project: Project;
  readonly checker: ts.TypeChecker;
  readonly slots: Slots;
  readonly names: LibraryNames;
}

/** Reads one family of mocking libraries. */
export interface Source {
  /** A project in which no file has this does not use the family. */
  readonly mention: RegExp;
  /** Whether the test arranges the very object that the tested code gets. In ts-mockito they are two. */
  readonly arrangesDouble: boolean;
  /** Whether the runner's configuration can clear, reset and restore its mocks. */
  readonly belongsToRunner: boolean;
  /** Adds what this one node makes or does, if anything. */
  reader(context: Context, reading: Reading): (node: ts.Node) => void;
  /** Looks at the uses of each mock together, for meanings that lie in their order. */
  review(survey: Survey): void;
}
