import { findDescriptor } from '../runtime/builtins.ts';
import {
  isAlways,
  isInstance,
  lastKeyOf,
  outerNameOf,
  type Call,
  type Place,
  type Trace,
  type Value,
} from './places.ts';
import { classesOf, privateFunctionsIn, read, type Reading } from './read.ts';
import { isMinifiedFieldRead, tableCall } from './stores.ts';
import { ANY_KEY } from './syntax.ts';

/** The language's functions that leave their operands as they are. */
const READING_FUNCTION =
  /^(?:String|Number|Boolean|BigInt|Map|Set|Array|structuredClone|Math\.(?!random)\w+|Object\.(?:keys|values|entries)|Array\.isArray)$/;
/** The same for methods. Any object may have a `get` or a `values`, so those need more than their name. */
const READING_METHOD =
  /^(?:at|slice|concat|includes|indexOf|join|toString|toFixed|trim|to(?:Upper|Lower)Case|getTime|toISOString)$/;
/** These are an array's if they get a function that is written in place, and so is judged with the rest. */
const METHOD_WITH_CALLBACK = /^(?:map|filter|reduce|some|every|find|forEach)$/;
const COLLECTION_METHOD = /^(?:push|unshift|add|set|get|has|keys|values|entries|reverse)$/;
/** What these give is new, so the function is free to change it. */
const MAKES_COLLECTION = /^(?:Map|Set|Array|from|keys|values|entries|slice|concat|map|filter)$/;

const verdicts = new WeakMap<Trace, boolean>();

/**
 * Whether running a function on an object changes nothing. What cannot be told counts as a change. The members
 * that it uses are looked up each time, since a subclass or one instance may have others under their names.
 */
export function onlyReads(fn: Function, object: object): boolean {
  return isReader(read(fn), object, []);
}

function isReader(trace: Reading, object: object, callers: readonly Trace[]): boolean {
  // A member that leads back to itself counts as unsafe.
  if (!trace || callers.includes(trace)) return false;
  if (!verdicts.has(trace)) verdicts.set(trace, changesNothingItself(trace));
  if (!verdicts.get(trace)) return false;

  const reads = (next: Reading): boolean => isReader(next, object, [...callers, trace]);
  return [...trace.members].every(name => {
    const isCalled = trace.calls.some(({ callee }) =>
      callee.some(place => isMember(place) && place.path[0] === name),
    );
    // Compilers take the body of a private method out of sight, so none is trusted.
    if (name.startsWith('#'))
      return (
        !isCalled &&
        classesOf(object)
          .flatMap(type => privateFunctionsIn(read(type), name))
          .every(reads)
      );
    const { get, value } = findDescriptor(object, name) ?? {};
    if (typeof value === 'function') return reads(read(value as Function));
    return !isCalled && (!get || reads(read(get)));
  });
}

function changesNothingItself({ isSuspended, usesSuper, writes, spreads, calls }: Trace): boolean {
  if (isSuspended || usesSuper || spreads.some(({ root }) => root === 'outer')) return false;
  return writes.every(({ owner }) => isMadeHere(owner)) && calls.every(isReadingCall);
}

function isReadingCall(call: Call): boolean {
  const { callee, receiver, args } = call;
  const isInPlace = (value?: Value): boolean =>
    isAlways(value, ({ root, path }) => root === 'function' && path.length === 0);
  const isStepOfLoop = isAlways(callee, ({ root, path }) => root === 'iterator' && path.length <= 1);
  if (isInPlace(callee) || isStepOfLoop || isMinifiedFieldRead(call)) return true;
  if (callee.some(isMember)) return isAlways(callee, isMember) && isInstance(receiver);

  const name = outerNameOf(callee) ?? '';
  if (name === 'Date') return args.length > 0;
  if (name === 'Array.from') return args.length === 1 || isInPlace(args[1]);
  if (name === 'Object.freeze') return isMadeHere(args[0]);
  if (READING_FUNCTION.test(name)) return true;

  return isAlways(callee, ({ path }) => {
    const method = receiver.length > 0 ? (path.at(-1) ?? '') : '';
    if (METHOD_WITH_CALLBACK.test(method)) return isInPlace(args[0]);
    if (method === 'toSorted' || (method === 'sort' && isMadeHere(receiver))) return args.every(isInPlace);
    if (COLLECTION_METHOD.test(method) && isMadeHere(receiver)) return true;
    if (method === 'get' || method === 'has') return args.length === 1 && isInstance(args[0]);
    if (/^(?:keys|values|entries)$/.test(method)) return args.length === 0 && isAlways(receiver, isHidden);
    return READING_METHOD.test(method);
  });
}

/** `this.name`, which is judged by what the object has under that name. */
function isMember({ root, path }: Place): boolean {
  return root === 'this' && path.length === 1 && path[0] !== ANY_KEY;
}

function isHidden({ root, path }: Place): boolean {
  return typeof root === 'object' ? tableCall(root)?.method === 'get' : path.at(-1)?.startsWith('#') === true;
}

function isMadeHere(value: Value | undefined): boolean {
  return isAlways(value, ({ root, path }) => {
    const isNew =
      typeof root === 'object'
        ? MAKES_COLLECTION.test(lastKeyOf(root.callee)) && !root.callee.some(isMember)
        : root === 'made';
    return isNew && path.length === 0;
  });
}
