/** The function that the docs show. */
exports.wrap = transform =>
  Object.fromEntries(
    Object.entries(transform).map(([pattern, transformer]) => [
      pattern,
      ['@semantic-mocking/intercept/jest', { transformer, functions: true }],
    ]),
  );
