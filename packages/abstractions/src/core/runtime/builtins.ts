/** Taken at load, because it runs where a user's patch on `Reflect` would be seen. */
export const apply: (fn: Function, thisValue: unknown, args: readonly unknown[]) => unknown = Reflect.apply;

const { isPrototypeOf } = Object.prototype;

/** Compilers fall back to the registered symbol for `using` where the runtime has none. */
export const DISPOSE: typeof Symbol.dispose =
  (Symbol as Partial<SymbolConstructor>).dispose ?? (Symbol.for('Symbol.dispose') as typeof Symbol.dispose);

/** A Node module where there is one. An import would keep this package out of browsers. */
export function nodeModule<Module>(name: string): Module | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): unknown } };
  return process?.getBuiltinModule?.(name) as Module | undefined;
}

export function isObject(value: unknown): value is object {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof (value as { then?: unknown }).then === 'function';
}

export function isAsyncFunction(value: unknown): boolean {
  return typeof value === 'function' && Reflect.get(value, Symbol.toStringTag) === 'AsyncFunction';
}

/** An own property's value, without running a getter. */
export function ownValue(owner: object, key: PropertyKey): unknown {
  return Reflect.getOwnPropertyDescriptor(owner, key)?.value;
}

/** `start` and its prototypes, up to but without `Object.prototype` and `Function.prototype` of any realm. */
export function* declaringObjects(start: object | null): Generator<object> {
  for (let owner = start; owner !== null && !isRootPrototype(owner); owner = Reflect.getPrototypeOf(owner)) {
    yield owner;
  }
}

/** The descriptor of an own or inherited member. What every object or function has does not count. */
export function findDescriptor(start: object | null, key: PropertyKey): PropertyDescriptor | undefined {
  for (const owner of declaringObjects(start)) {
    const descriptor = Reflect.getOwnPropertyDescriptor(owner, key);
    if (descriptor) return descriptor;
  }
  return undefined;
}

function isRootPrototype(owner: object): boolean {
  const constructor = ownValue(owner, 'constructor');
  if (typeof constructor !== 'function') return false;
  const name = ownValue(constructor, 'name');
  // Unlike a class that only has their name, these two are instances of themselves.
  return (name === 'Object' || name === 'Function') && apply(isPrototypeOf, owner, [constructor]) === true;
}

export function isClassPrototype(value: object): boolean {
  const constructor = ownValue(value, 'constructor');
  return typeof constructor === 'function' && ownValue(constructor, 'prototype') === value;
}

export function doNothing(): void {}

/** What `action` throws, if anything. */
export function errorOf(action: () => void): unknown {
  try {
    action();
    return undefined;
  } catch (error) {
    return error;
  }
}

export function isStackOverflow(error: unknown): boolean {
  return /call stack size|too much recursion/.test((error as Partial<Error> | undefined)?.message ?? '');
}

let proxyTest: ((value: object) => boolean) | false | undefined;

/** `undefined` where the runtime does not tell, as in browsers. */
export function isProxy(value: object): boolean | undefined {
  proxyTest ??=
    nodeModule<{ types: { isProxy(value: object): boolean } }>('node:util')?.types.isProxy ?? false;
  return proxyTest ? proxyTest(value) : undefined;
}
