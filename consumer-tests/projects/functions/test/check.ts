/** Every runner's `it`, as a global. */
export const test = (globalThis as unknown as { it: (name: string, body: () => unknown) => void }).it;

export function equal(actual: unknown, expected: unknown): void {
  if (JSON.stringify(actual) !== JSON.stringify(expected))
    throw new Error(`Expected ${JSON.stringify(expected)}, but got ${JSON.stringify(actual)}.`);
}

export function throws(action: () => unknown, start: string): void {
  let thrown = 'nothing';
  try {
    action();
  } catch (error) {
    thrown = String(error);
  }
  equal(thrown.slice(0, start.length), start);
}
