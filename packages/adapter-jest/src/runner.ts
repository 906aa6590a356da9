/** The `jest` object, when Jest is the runner. Mocks from any other mocker escape its `resetMocks` and `clearAllMocks`. */
export function runnersJest(): { fn(): unknown } | undefined {
  return (import.meta as { jest?: { fn(): unknown } }).jest;
}
