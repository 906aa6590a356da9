import { restoreAll } from '@semantic-mocking/abstractions';

// Imitates `@semantic-mocking/intercept`, so that the suite needs no transform. That package tests the real one.
const globals = globalThis as {
  __semanticMockingIntercept?: boolean | undefined;
  __semanticMockingNew?: <Type>(callee: Type) => Type;
};

/** What a transformed `new Type(…)` constructs. */
export function intercepted<Type>(callee: Type): Type {
  return globals.__semanticMockingNew?.(callee) ?? callee;
}

export async function withTransform(isOn: boolean, body: () => unknown): Promise<void> {
  const before = Object.getOwnPropertyDescriptor(globals, '__semanticMockingIntercept');
  Object.defineProperty(globals, '__semanticMockingIntercept', { value: isOn, configurable: true });
  try {
    await body();
  } finally {
    restoreAll();
    delete globals.__semanticMockingIntercept;
    if (before) Object.defineProperty(globals, '__semanticMockingIntercept', before);
  }
}

export function isSomethingPending(): boolean {
  return '__semanticMockingNew' in globals;
}
