import { tryRead } from '../patching/hosts.ts';
import { isObject, ownValue } from '../../core/runtime/builtins.ts';
import { nameOf } from '../../core/values/format.ts';

const OWNERS = ['console', 'Math', 'JSON', 'Date', 'Object', 'Reflect', 'Array', 'Number', 'Promise'];

/** The arguments for `spyOn`, if code can use this function with no import, and so past any spy. */
export function placeAmongGlobals(fn: Function): string | undefined {
  const name = nameOf(fn).replace(/^bound /, '');
  if (tryRead(globalThis, name) === fn) return `globalThis, '${name}'`;
  for (const owner of OWNERS) {
    const object = tryRead(globalThis, owner);
    if (!isObject(object)) continue;
    const key = Object.getOwnPropertyNames(object).find(each => ownValue(object, each) === fn);
    if (key !== undefined || tryRead(object, name) === fn) return `${owner}, '${key ?? name}'`;
  }
  return undefined;
}
