/** A done-style test in the runner's own shape. The parameter is not called `done`, which would give it away. */
export function takingCallback(body) {
  return process.env.NODE_TEST_CONTEXT ? (_context, finish) => body(finish) : finish => body(finish);
}
