import type { BlindSpot } from '../../core/model/blind-spot.ts';
import { modelOf } from '../../core/model/double.ts';
import { isObject, isThenable } from '../../core/runtime/builtins.ts';
import { misuse, UnexpectedCallError } from '../../core/runtime/errors.ts';
import { formatMember, type Key } from '../../core/selection/pattern.ts';
import { isClass } from '../../core/source/text.ts';
import { format } from '../../core/values/format.ts';
import type { Fault } from '../patching/set-up.ts';
import { placeAmongGlobals } from './globals.ts';

const HOW_CALLS_ARE_MISSED =
  'That happens in a package or an excluded file, which may hold a copy that was taken before the spy, or after the module was loaded anew. ' +
  'Make the spy before the function is handed on, or have the transform rewrite the file that calls it.';
const FOR_COPIES =
  'Spy on what was made of the copy, such as the result of promisify, or take the copy inside the function that uses it.';
const FOR_CLASSES = 'Use nextInstance or allInstances for its instances, and spyOn for its statics.';
const FOR_MOCKS = 'Arrange and verify it through its own mock.';
const NAMESPACE = "Pass what import * as rates from './rates.js' or require gives.";

/** A stand-in is fine: the caller has put the function behind it in its place. */
export function requireSpiable(fn: unknown): asserts fn is Function {
  if (typeof fn !== 'function') {
    throw misuse(
      `spyOnFunction needs a function, but got ${format(fn, 80)}.`,
      'Pass the function itself, as it is imported: spyOnFunction(rate). For a whole module, use spyOnModule.',
    );
  }
  const model = modelOf(fn);
  if (model) throw misuse(`spyOnFunction was given ${model.label}, which is already mocked.`, FOR_MOCKS);
  if (isClass(fn)) throw misuse(`spyOnFunction was given the class ${fn.name}.`, FOR_CLASSES);
  const place = placeAmongGlobals(fn);
  if (place !== undefined) throw isGlobal(format(fn), place);
}

function isGlobal(label: string, place: string): Error {
  return misuse(
    `${label} can be used with no import, where this spy would not see it.`,
    `Patch it where it is: spyOn(${place}).`,
  );
}

export function requireNamespace(namespace: unknown): asserts namespace is object {
  if (!isObject(namespace))
    throw misuse(`spyOnModule needs a module's exports, but got ${format(namespace, 80)}.`, NAMESPACE);
  const model = modelOf(namespace);
  if (model) throw misuse(`spyOnModule was given ${model.label}, which is already mocked.`, FOR_MOCKS);
  if (!Object.hasOwn(namespace, 'then') && isThenable(namespace))
    throw misuse(
      'spyOnModule was given a promise.',
      "Await the import: spyOnModule(await import('./rates.js')).",
    );
}

export function noFunctions(namespace: object): Error {
  return misuse(
    `spyOnModule found no function to spy on among the exports of ${format(namespace, 80)}.`,
    `${NAMESPACE} For one function use spyOnFunction, and for the methods of an object or a class use spyOn.`,
  );
}

export function noProps(user: string): Error {
  return misuse(
    `${user} has no use for props: it replaces calls, and no values.`,
    'Leave the option out. For a property of an object, use spyOn.',
  );
}

export function notSpiedExport(label: string, value: unknown): Error {
  if (modelOf(value)) return misuse(`${label} has another mock, so this one does not see it.`, FOR_MOCKS);
  if (typeof value === 'function') {
    if (isClass(value))
      return misuse(`${label} is a class, and spyOnModule spies only on functions.`, FOR_CLASSES);
    const place = placeAmongGlobals(value);
    if (place !== undefined) return isGlobal(label, place);
  }
  return misuse(
    `${label} was no function that the module exported when the spy was made.`,
    "For the methods of an exported object, use spyOn on it. To replace another value, use your runner's module mocking.",
  );
}

export function memberOfFunction(label: string): Error {
  return misuse(
    `${label} is a member of the function, and the spy sees only calls of the function itself.`,
    'Select a call, as in f => f(1). Give the member a spy of its own, with spyOnFunction or spyOn.',
  );
}

export function notACall(label: string, key: Key): Error {
  return misuse(
    `The selector does not call ${label}, and its spy sees only calls.`,
    `Select a call: m => m${formatMember(key)}(…), or m => anyCall(m${formatMember(key)}) for any arguments. A function that is attached to it needs a spyOnFunction of its own.`,
  );
}

export function exportReplaced(label: string): Error {
  return misuse(
    `${label} is no longer the function that it was when the spy was made, so the spy may have missed its calls.`,
    'Call spyOnModule after whatever replaces it.',
  );
}

export function ranPastSpy(label: string): BlindSpot {
  const problem = `The real ${label} also ran past its spy, so its calls cannot be counted.`;
  return {
    spoils: 'count',
    refusal: () => misuse(problem, HOW_CALLS_ARE_MISSED),
    note: { problem: `Also ran past the spy: ${label}.`, remedy: HOW_CALLS_ARE_MISSED },
  };
}

export function copyWasKept(label: string, file: string): BlindSpot {
  return mayHaveRun(
    `${file} handed ${label} on while it loaded, and calls of that copy are not seen.`,
    FOR_COPIES,
  );
}

export function fileWasMissed(label: string, { problem, remedy }: Fault): BlindSpot {
  return mayHaveRun(`${problem}. Its calls of ${label} are not seen.`, remedy);
}

function mayHaveRun(problem: string, remedy: string): BlindSpot {
  return {
    spoils: 'none',
    refusal: () => misuse(`${problem} So no spy can tell that it was not called.`, remedy),
    note: { problem, remedy },
  };
}

export function ranPastStrictSpy(label: string): Error {
  return new UnexpectedCallError(
    `The real ${label} was called past its spy, which was made with unarranged: 'throw'.\n\n${HOW_CALLS_ARE_MISSED}`,
  );
}

export function alreadyRestored(label: string): Error {
  return misuse(
    `${label} cannot be arranged: its mock is already restored.`,
    'Make a new one with spyOnFunction or spyOnModule.',
  );
}
