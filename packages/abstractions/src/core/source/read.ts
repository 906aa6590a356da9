import { declaringObjects, ownValue } from '../runtime/builtins.ts';
import type { Trace } from './places.ts';
import { parse, rewrite } from './syntax.ts';
import { isNativeFunction, sourceOf } from './text.ts';
import { Tracer } from './tracer.ts';
import { undoCompilers } from './undo-compilers.ts';
import { undoTransform } from './undo-transform.ts';

/** `undefined` for a function that is native or bound, or whose source does not parse. */
export type Reading = Trace | undefined;

const readings = new WeakMap<Function, Reading>();

export function read(fn: Function): Reading {
  if (!readings.has(fn)) readings.set(fn, isNativeFunction(fn) ? undefined : readSource(sourceOf(fn)));
  return readings.get(fn);
}

export function readSource(source: string): Reading {
  try {
    return new Tracer(rewrite(parse(source), node => undoCompilers(undoTransform(node)))).trace;
  } catch {
    return undefined;
  }
}

/** The private methods and getters that a class's source holds, or those of one name. */
export function privateFunctionsIn(type: Reading, name?: string): Trace[] {
  return [...(type?.privateFunctions ?? [])].flatMap(([key, traces]) =>
    (name ?? key) === key ? traces : [],
  );
}

/** An object's class and its base classes, where alone their private members show. */
export function classesOf(object: object): Function[] {
  const constructors = [...declaringObjects(object)].map(owner => ownValue(owner, 'constructor'));
  return constructors.filter(type => typeof type === 'function');
}

export type Role = 'constructor' | 'getter' | 'setter' | 'method';

/** The functions of one prototype. */
export function functionsOf(prototype: object): { role: Role; fn: Function }[] {
  return Reflect.ownKeys(prototype).flatMap(key => {
    const { get, set, value } = Reflect.getOwnPropertyDescriptor(prototype, key)!;
    const byRole = { getter: get, setter: set, [key === 'constructor' ? key : 'method']: value as unknown };
    return Object.entries(byRole).flatMap(([role, fn]) =>
      typeof fn === 'function' ? [{ role: role as Role, fn }] : [],
    );
  });
}
