import { isObject, ownValue } from '../../core/runtime/builtins.ts';
import { at } from '../../core/runtime/lookup.ts';
import { nameOf } from '../../core/values/format.ts';

const OWNERS = ['console', 'Math', 'JSON', 'Date', 'Object', 'Reflect', 'Array', 'Number', 'Promise'];

/** The arguments for `spyOn`, if code can use this function with no import, and so past any spy. */
export function placeAmongGlobals(fn: Function): string | undefined {
  const name = nameOf(fn).replace(/^bound /, '');
  if (at(globalThis, name) === fn) return `globalThis, '${name}'`;
  for (const owner of OWNERS) {
    const object = at(globalThis, owner);
    if (!isObject(object)) continue;
    const key = Object.getOwnPropertyNames(object).find(each => ownValue(object, each) === fn);
    if (key !== undefined || at(object, name) === fn) return `${owner}, '${key ?? name}'`;
  }
  return undefined;
}
