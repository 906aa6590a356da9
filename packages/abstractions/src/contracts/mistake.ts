/** No value has this type. It stands where nothing can be right, so that the compiler's error says what to write. */
export interface Mistake<Remedy extends string> {
  readonly mistake: (this: never) => Remedy;
}
