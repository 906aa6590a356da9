/** This would stop compiling if our declarations made the standard iterators disposable. */
export interface OwnSet extends Set<string> {
  values(): IterableIterator<string>;
}
