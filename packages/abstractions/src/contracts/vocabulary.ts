import type { AnyFunction } from './functions.ts';

/** The words of one role, as you write them. An object among them is a vocabulary within the vocabulary. */
export interface Words {
  readonly [word: string]: AnyFunction | Words;
}

/** The words as a test says them: each gives the vocabulary again, unless it gives a promise. */
export type Vocabulary<T, W> = {
  readonly [Word in keyof W]: W[Word] extends (...args: infer Args) => infer Result
    ? (...args: Args) => IsPromise<Result> extends true ? Promise<Awaited<Result>> : Vocabulary<T, W>
    : Vocabulary<T, W[Word]>;
} & {
  /** The double, to end a chain of words. */
  readonly instance: T;
};

type IsPromise<Result> = 0 extends 1 & Result
  ? false
  : [Extract<Result, PromiseLike<unknown>>] extends [never]
    ? false
    : true;

/** The mock `M` with vocabularies. */
export type Semantic<M extends { readonly instance: unknown }, Arrange, Assert, Raise> = M & {
  /** Words for what the dependency does. */
  readonly arrange: Vocabulary<M['instance'], Arrange>;
  /** Words for what should have happened to it. */
  readonly assert: Vocabulary<M['instance'], Assert>;
  /** Words for its events. */
  readonly raise: Vocabulary<M['instance'], Raise>;
};
