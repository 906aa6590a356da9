import type { ts } from 'ts-morph';
import type { LibraryNames } from './flow/library-names.ts';
import type { Project } from './flow/project.ts';
import type { Slots } from './flow/slots.ts';
import type { Creation, StartOver } from './model.ts';
import type { ConversionInput } from './result.ts';

/** What a source can ask about the project. */
export interface Context {
  readonly project: Project;
  readonly checker: ts.TypeChecker;
  readonly slots: Slots;
  readonly names: LibraryNames;
  readonly runner: Required<
    Pick<ConversionInput, 'betweenTests' | 'betweenTestsVaries' | 'requiresAssertions'>
  >;
}

/** What sets a family of mocking libraries apart, for the parts that all share. */
export interface Traits {
  /** Whether the test arranges the very object that the tested code gets. In ts-mockito they are two. */
  readonly arrangesDouble: boolean;
  /** What the runner's configuration does to one of its mocks between tests, if it reaches them. */
  betweenTests?(context: Context, mock: Creation): readonly StartOver['kind'][];
}
