import { isObject, ownValue } from '../runtime/builtins.ts';

// What the text of a function tells without a parser.

export function sourceOf(fn: Function): string {
  return Function.prototype.toString.call(fn);
}

export function isNativeFunction(fn: Function): boolean {
  return /\{\s*\[native code\]\s*\}\s*$/.test(sourceOf(fn));
}

export function isClass(fn: Function): boolean {
  if (!/^\p{Lu}/u.test(String(ownValue(fn, 'name')))) return false;
  const prototype: unknown = fn.prototype;
  // A capital letter alone also fits a React component.
  return (
    /^class\b|\[native code\]/.test(sourceOf(fn)) || Reflect.ownKeys(Object(prototype) as object).length > 1
  );
}

/** Whether it is a class by more than its name: written as one, or made to extend one, as a mongoose model is. */
export function isBuiltAsClass(fn: Function): boolean {
  const parent = Reflect.getPrototypeOf(fn);
  const inherited: unknown = typeof parent === 'function' ? ownValue(parent, 'prototype') : undefined;
  const isDerived =
    isObject(inherited) && Object.prototype.isPrototypeOf.call(inherited, fn.prototype as object);
  return isDerived || /^class\b/.test(sourceOf(fn));
}

/** Whether a message stands in its source. Compilers and minifiers leave those alone. */
export function holdsText(fn: Function, text: string): boolean {
  return sourceOf(fn).includes(text);
}

/** The id under which a top-level function of a transformed file tells that it has started to run. */
export function entryIdOf(fn: Function): string | undefined {
  return /__semanticMockingUseEntry\?\.\("([\w$:]+)"\)/.exec(sourceOf(fn))?.[1];
}
