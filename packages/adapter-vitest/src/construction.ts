import type { Mock as VitestMock } from '@vitest/spy';

// From version 4, Vitest lets only a `function` or a class answer a `new`. On a double any stub may, as in version 3.

const { apply, construct } = Reflect;

export function constructMock(
  mockFn: VitestMock,
  subclass: Function | undefined,
  args: readonly unknown[],
): object {
  const newTarget = subclass ?? mockFn;
  const implementation = mockFn.getMockImplementation();
  if (!implementation || isConstructor(implementation)) return construct(mockFn, args, newTarget) as object;
  const instance = construct(Object, [], newTarget) as object;
  const result: unknown = apply(mockFn, instance, args);
  return Object(result) === result ? (result as object) : instance;
}

function isConstructor(fn: Function): boolean {
  try {
    construct(Object, [], fn);
    return true;
  } catch {
    return false;
  }
}

const SHORTHANDS = [
  ['mockReturnValue', 'mockReturnValueOnce', (value: unknown): unknown => value],
  ['mockResolvedValue', 'mockResolvedValueOnce', (value: unknown): unknown => Promise.resolve(value)],
  ['mockRejectedValue', 'mockRejectedValueOnce', (value: unknown): unknown => Promise.reject(value)],
] as const;

/** Vitest's own shorthands throw when they meet a `new`. */
export function letShorthandsAnswerNew(mockFn: VitestMock): void {
  for (const [always, once, give] of SHORTHANDS) {
    const giving = (value: unknown): (() => unknown) =>
      function () {
        return give(value);
      };
    mockFn[always] = (value: unknown) => mockFn.mockImplementation(giving(value));
    mockFn[once] = (value: unknown) => mockFn.mockImplementationOnce(giving(value));
  }
}
