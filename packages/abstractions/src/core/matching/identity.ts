import { isObject, isProxy } from '../runtime/builtins.ts';
import { mockedValues } from '../runtime/mocked.ts';
import { fieldsOf, type View } from '../values/view.ts';

const UNKNOWN_NAME = '__semanticMockingProbe';

const verdicts = new WeakMap<object, boolean>();

/** Why what can be seen of an object does not tell whether another equals it; `undefined` if it does. */
export function identityReason(view: View): string | undefined {
  const { source, type } = view;
  if (type.hiddenState === 'unseen')
    return mockedValues.has(source) ? 'it is a double' : 'it has private state';
  if (type.kind !== 'record' && type.kind !== 'instance') return undefined;
  if (isForeignMock(source)) return 'it answers to any name, as mocks do';
  const showsState = type.kind === 'record' || type.hiddenState === 'shown' || type.hasGetters === true;
  return showsState || fieldsOf(view).enumerable > 0 ? undefined : 'it has no visible state';
}

/** Other libraries' mocks are proxies that make up a member for any name, and look like empty data until then. */
export function isForeignMock(source: object): boolean {
  // Where the runtime does not tell proxies, only an object without keys is asked.
  if (!(isProxy(source) ?? hasNoKeys(source)) || mockedValues.has(source)) return false;
  if (!verdicts.has(source)) verdicts.set(source, answersUnknownName(source));
  return verdicts.get(source)!;
}

/** A proxy that lists nothing may still give values for the names that it knows. Vue's leads to its data. */
export function isBlankProxy(source: object): boolean {
  if (isProxy(source) !== true || !hasNoKeys(source)) return false;
  try {
    return !Reflect.get(source, '__v_raw');
  } catch {
    return true;
  }
}

function hasNoKeys(source: object): boolean {
  return Reflect.ownKeys(source).length === 0;
}

function answersUnknownName(source: object): boolean {
  try {
    const answer: unknown = Reflect.get(source, UNKNOWN_NAME);
    // Some keep the member that they made up.
    if (Object.hasOwn(source, UNKNOWN_NAME)) Reflect.deleteProperty(source, UNKNOWN_NAME);
    return isObject(answer);
  } catch {
    return false;
  }
}
