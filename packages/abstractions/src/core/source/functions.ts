import { findDescriptor, declaringObjects, isAsyncFunction, ownValue } from '../runtime/builtins.ts';
import { isInstance, lastKeyOf, outerNameOf, type Call, type Trace } from './places.ts';
import { functionsOf, privateFunctionsIn, read, readSource } from './read.ts';
import { sourceOf } from './text.ts';

// Questions about one function. Where its source cannot be read, each answer is no.

const nameOf = (fn: Function): string => String(ownValue(fn, 'name'));

/** Whether it is `async`, or was before it was compiled. */
export function isAsyncMethod(method: Function): boolean {
  if (isAsyncFunction(method)) return true;
  // Each compiled form has one of these, so most methods need no parser.
  if (!/_async|_awaiter|\.apply\(/i.test(sourceOf(method))) return false;
  const stem = (name = ''): string => name.replace(/^_+|\d+$/g, '');
  // From Babel, the method `load` of an ES5 class only hands over to `_load`.
  const handsOver = ({ callee, receiver }: Call): boolean =>
    isInstance(receiver) &&
    outerNameOf(callee)?.[0] === '_' &&
    stem(outerNameOf(callee)) === stem(nameOf(method));
  const { returns = [], calls = [] } = read(method) ?? {};
  return returns
    .flat()
    .some(
      ({ root, path }) =>
        path.length === 0 &&
        (root === 'promise' || (calls.length === 1 && root === calls[0] && handsOver(root))),
    );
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

/** An arrow function or a bound one keeps its `this`, whatever it is called on. */
export function keepsItsThis(fn: Function): boolean {
  return nameOf(fn).startsWith('bound ') || read(fn)?.keepsItsThis === true;
}

/** The members that a function may use through `this`, directly or through others. */
export function membersUsedBy(fn: Function, object: object): Set<string> {
  const used = new Set<string>();
  const traces = new Set([read(fn)]);
  let inClasses: (Trace | undefined)[] | undefined;
  const allInClasses = (): (Trace | undefined)[] =>
    (inClasses ??= [...declaringObjects(object)]
      .flatMap(functionsOf)
      .map(each => read(each.fn))
      .flatMap(trace => [trace, ...privateFunctionsIn(trace)]));
  // A private, an overridden or a bound method cannot be looked up, so it may be any code of the classes.
  const leadsOutOfSight = ({ usesSuper, calls, members }: Trace): boolean =>
    usesSuper ||
    calls.some(
      ({ callee, receiver }) =>
        isInstance(receiver) && (callee[0]?.root !== 'this' || lastKeyOf(callee).startsWith('#')),
    ) ||
    [...members].some(
      name => name.startsWith('#') && allInClasses().some(trace => trace?.privateFunctions.has(name)),
    );

  for (const trace of traces) {
    if (!trace || leadsOutOfSight(trace)) allInClasses().forEach(each => traces.add(each));
    for (const name of trace?.members ?? []) {
      if (name.startsWith('#')) continue;
      used.add(name);
      const { get, value } = findDescriptor(object, name) ?? {};
      const member: unknown = get ?? value;
      if (typeof member === 'function') traces.add(read(member));
    }
  }
  return used;
}

/** By its own `toString`, with which a wrapper shows the function that it stands for. */
export function lastParameterOf(fn: Function): string | undefined {
  return readSource(fn.toString())?.parameters.at(-1);
}
