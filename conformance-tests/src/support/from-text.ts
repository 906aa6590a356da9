/** What these statements return. They are given as text, so that no compiler changes their source. */
export function fromText<Result>(statements: string): Result {
  // oxlint-disable-next-line typescript/no-implied-eval
  return (new Function(statements) as () => Result)();
}
