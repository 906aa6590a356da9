import type { ts } from 'ts-morph';
import type { Conventions } from './conventions.ts';

/** The library that made a mock. */
export type SourceName = 'ts-mockito' | 'mock-extended' | 'jest' | 'vitest' | 'sinon';

/** An engine that has an adapter. */
export type Engine = 'ts-mockito' | '@typestrong/ts-mockito' | 'jest' | 'vitest' | 'sinon';

/** What to convert. */
export interface ConversionInput {
  readonly program: ts.Program;
  /** The absolute paths that may be edited. The program's other files are only read. */
  readonly files: ReadonlySet<string>;
  /** The package that converted files import from. */
  readonly importFrom: string;
  /** The part of the program that `roots` lead to, with other texts for these files. A mock whose conversion would not compile is left. */
  readonly recompile?:
    ((texts: ReadonlyMap<string, string>, roots: readonly string[]) => ts.Program) | undefined;
  /** What the runner's configuration does to every mock between tests. */
  readonly betweenTests?: readonly ('clear' | 'reset' | 'restore')[] | undefined;
  /** The configurations disagree on that, or compute it. */
  readonly betweenTestsVaries?: boolean | undefined;
  /** The runner fails a test without an `expect`. */
  readonly requiresAssertions?: boolean | undefined;
  readonly conventionsFor?: ((file: string) => Conventions) | undefined;
  /** Given when the project's tests are run on the result. */
  readonly choices?: Choices | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

/** Names a choice, and is the same in each conversion of the same files. */
export type ChoiceId = string;

/** Lines of a file before conversion, counted from 1. */
export interface Lines {
  readonly file: string;
  readonly first: number;
  readonly last: number;
}

/** What can be taken back if it changes a test's result: the plain values of a check, or the conversion of mocks. */
export interface Choice {
  readonly kind: 'check' | 'mocks';
  readonly id: ChoiceId;
  /** A check's mocks. Leaving them takes the check back too. */
  readonly partOf?: ChoiceId;
  readonly places: readonly Lines[];
}

/** What the runs of the project's tests have decided. */
export interface Choices {
  readonly isPlain: (check: ChoiceId, file: string) => boolean;
  readonly left: ReadonlyMap<ChoiceId, { readonly reason: string; readonly remedy: string }>;
}

/** One place that makes a mock. */
export interface FoundMock {
  readonly source: SourceName;
  readonly file: string;
  readonly line: number;
  readonly name: string;
  readonly converted: boolean;
}

/** A mock of a kind that is never converted. */
export interface OtherMock {
  readonly file: string;
  readonly line: number;
  /** A package, a runner, or `automocked modules`. */
  readonly madeBy: string;
}

/** Something that a person should look at. Its line is that of the text before conversion. */
export interface Finding {
  readonly file: string;
  readonly line: number;
  /** A use that kept its mock from being converted, an empty assertion, or what has no counterpart. */
  readonly kind: 'left' | 'checks-nothing' | 'stays';
  readonly reason: string;
  readonly remedy: string;
  /** The mocks that it keeps from being converted. */
  readonly mocks: readonly Pick<FoundMock, 'file' | 'line' | 'name'>[];
  /** The results of the project's tests that converting them changes. */
  readonly tests?: readonly string[];
}

/** The outcome of a conversion. Nothing has been written. */
export interface Conversion {
  /** The new text of each changed file. */
  readonly texts: Map<string, string>;
  readonly mocks: FoundMock[];
  readonly otherMocks: OtherMock[];
  readonly findings: Finding[];
  /** The engines of the converted mocks. */
  readonly engines: Set<Engine>;
  /** Empty unless the input has `choices`. */
  readonly choices: Choice[];
}
