// The number names the layout of what is shared; copies with another layout keep apart.
const STORE = Symbol.for('@semantic-mocking/shared/2');

const globals = globalThis as { [STORE]?: Record<string, unknown> };
const store = (globals[STORE] ??= {});

/** One value for every copy of this package in the realm: its ES module and its CommonJS build can both be loaded. */
export function shared<T>(name: string, create: () => T): T {
  return (store[name] ??= create()) as T;
}
