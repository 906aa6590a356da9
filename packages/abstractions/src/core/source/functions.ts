import { findDescriptor, declaringObjects, isAsyncFunction, ownValue } from '../runtime/builtins.ts';
import { isInstance, lastKeyOf, outerNameOf, type Call, type Place, type Trace } from './places.ts';
import { classesOf, functionsOf, privateFunctionsIn, read, readSource } from './read.ts';
import { ANY_KEY } from './syntax.ts';
import { sourceOf } from './text.ts';

// Questions about one function. Where its source cannot be read, each answer is no.

const nameOf = (fn: Function): string => String(ownValue(fn, 'name'));
const isBound = (fn: Function): boolean => nameOf(fn).startsWith('bound ');

/** Whether it is `async`, or was before it was compiled. */
export function isAsyncMethod(method: Function): boolean {
  if (isAsyncFunction(method)) return true;
  // Each compiled form has one of these, so most methods need no parser.
  if (!/_async|_awaiter|\.apply\(/i.test(sourceOf(method))) return false;
  const trace = read(method);
  const isPromise = ({ root, path }: Place): boolean => root === 'promise' && path.length === 0;
  return (
    trace !== undefined && (trace.returns.flat().some(isPromise) || handsOverToItsBody(trace, nameOf(method)))
  );
}

/** From Babel, the `async` method `load` of an ES5 class only calls `_load`. */
function handsOverToItsBody({ calls: [call, ...others] }: Trace, name: string): boolean {
  const stemOf = (text: string): string => text.replace(/^_+|\d+$/g, '');
  const callee = outerNameOf(call?.callee) ?? '';
  return others.length === 0 && callee.startsWith('_') && stemOf(callee) === stemOf(name);
}

/** `user => user.tags?.length` may give `undefined` on purpose. A block without a `return` of its own does not. */
export function cannotReturn(fn: Function): boolean {
  return read(fn)?.returns.length === 0;
}

/** Whether it calls the variable or the import `name`. A method of that name is another function. */
export function callsFunction(fn: Function, name: string): boolean {
  const isThatFunction = ({ callee, receiver }: Call): boolean =>
    outerNameOf(callee) === name ||
    (outerNameOf(callee) !== undefined && lastKeyOf(callee) === name && receiver.length === 0);
  return sourceOf(fn).includes(name) && (read(fn)?.calls.some(isThatFunction) ?? false);
}

export function callsOwnMethod(fn: Function, names: readonly string[]): boolean {
  const places = read(fn)?.calls.flatMap(({ callee }) => callee) ?? [];
  return places.some(({ root, path }) => root === 'this' && names.includes(path.join('.')));
}

/** Whether a class or a method gives the instance a member of its own: as a field, by assignment, or by binding them all. */
export function setsOnInstance(fn: Function, key: string): boolean {
  const trace = maySet(sourceOf(fn), key) ? read(fn) : undefined;
  const bindsAll = ({ callee, args }: Call): boolean =>
    callee.some(({ root, path }) => root === 'this' && path.join() === `${ANY_KEY},bind`) ||
    (isInstance(args[0]) && /auto_?bind|bindAll/i.test(outerNameOf(callee) ?? ''));
  return (
    trace !== undefined &&
    (trace.fields.has(key) ||
      trace.writes.some(write => write.key === key && isInstance(write.owner)) ||
      trace.calls.some(bindsAll))
  );
}

/** Spares most methods the parser: `save(` defines or calls a member, and sets none. A compiler may spell an unusual name otherwise. */
function maySet(source: string, key: string): boolean {
  if (!/^[a-z_]\w*$/i.test(key)) return true;
  return new RegExp(`\\b${key}\\b(?!\\()`).test(source) || /\bbind\b|auto_?bind|bindAll/i.test(source);
}

/** An arrow function or a bound one keeps its `this`, whatever it is called on. */
export function keepsItsThis(fn: Function): boolean {
  return isBound(fn) || read(fn)?.keepsItsThis === true;
}

/** The members that a function may use through `this`, directly or through others. */
export function membersUsedBy(fn: Function, object: object): Set<string> {
  const used = new Set<string>();
  const functions = new Set([fn]);
  const inClasses = [...declaringObjects(object)].flatMap(functionsOf).map(each => each.fn);
  const isPrivateFunction = (name: string): boolean =>
    name.startsWith('#') && classesOf(object).some(type => read(type)?.privateFunctions.has(name));

  for (const each of functions) {
    const trace = read(each);
    const names = [trace, ...privateFunctionsIn(trace)].flatMap(part => [...(part?.members ?? [])]);
    // A private, an overridden or a bound method cannot be looked up, so it may be any code of the classes.
    if (isBound(each) || (trace && callsUnlistedMethod(trace)) || names.some(isPrivateFunction))
      for (const other of inClasses) functions.add(other);
    for (const name of names.filter(member => !member.startsWith('#'))) {
      used.add(name);
      const { get, value } = findDescriptor(object, name) ?? {};
      const member: unknown = get ?? value;
      if (typeof member === 'function') functions.add(member);
    }
  }
  return used;
}

/** `super.save()` and `this.#save()`, which ES5 spells `Base.prototype.save.call(this)` and the like. */
function callsUnlistedMethod({ usesSuper, calls }: Trace): boolean {
  const isUnlisted = ({ callee }: Call): boolean =>
    lastKeyOf(callee).startsWith('#') ||
    callee.some(({ path }) => path[1] === 'prototype' && path[0] !== 'Object');
  return usesSuper || calls.some(call => isInstance(call.receiver) && isUnlisted(call));
}

/** By its own `toString`, with which a wrapper shows the function that it stands for. */
export function lastParameterOf(fn: Function): string | undefined {
  return readSource(fn.toString())?.parameters.at(-1);
}
