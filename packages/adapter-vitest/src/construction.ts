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

const GIVERS = {
  ReturnValue: (value: unknown): unknown => value,
  ResolvedValue: (value: unknown): unknown => Promise.resolve(value),
  RejectedValue: (value: unknown): unknown => Promise.reject(value),
};

/** Made once and bound to each mock, since Vitest keeps every mock, and with it all that it holds. */
const SHORTHANDS = Object.entries(GIVERS).flatMap(([name, give]) =>
  (['', 'Once'] as const).map(suffix => ({
    key: `mock${name as keyof typeof GIVERS}${suffix}` as const,
    method(this: VitestMock, value: unknown): VitestMock {
      return this[`mockImplementation${suffix}`](function () {
        return give(value);
      });
    },
  })),
);

/** Vitest's own shorthands throw when they meet a `new`. */
export function letShorthandsAnswerNew(mockFn: VitestMock): void {
  for (const { key, method } of SHORTHANDS) mockFn[key] = method.bind(mockFn);
}
