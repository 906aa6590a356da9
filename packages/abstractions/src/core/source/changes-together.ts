import { declaringObjects, findDescriptor } from '../runtime/builtins.ts';
import { callsPrivateMethod, type Place, type Trace } from './places.ts';
import { functionsOf, read } from './read.ts';

/** The path that stands for all members. */
const ANYTHING = '*';
const CHANGING_METHOD = /^(?:push|pop|shift|unshift|splice|sort|reverse|add|delete|clear)$/;

/**
 * Whether a method changes both what the getter under `key` reads, and a member that has changed. After
 * `add() { this.#total++; this.count++; }`, another `count` suggests another `#total`, but not another `#id`.
 */
export function changesTogether(
  object: object,
  key: PropertyKey,
  changedKeys: readonly PropertyKey[],
): boolean {
  const wanted = pathsBehind(object, [key]);
  const changed = pathsBehind(object, changedKeys);
  if (wanted.includes(ANYTHING)) return changed.length > 0;
  return [...declaringObjects(Reflect.getPrototypeOf(object))].flatMap(functionsOf).some(({ role, fn }) => {
    const trace = role === 'method' || role === 'setter' ? read(fn) : undefined;
    const written = trace ? pathsWrittenBy(trace) : [];
    const overlap = (a: string, b: string): boolean => a === ANYTHING || b === ANYTHING || a.startsWith(b);
    return [wanted, changed].every(paths => written.some(write => paths.some(path => overlap(write, path))));
  });
}

/** These members and all that they read of the object, each as a text such as `#props.id.`. */
function pathsBehind(object: object, keys: readonly PropertyKey[]): string[] {
  const names = new Set(keys.map(String));
  const paths = [...names].map(name => `${name}.`);
  for (const name of names) {
    const { get, value } = findDescriptor(object, name) ?? {};
    const member: unknown = get ?? value;
    const trace = typeof member === 'function' ? read(member) : undefined;
    paths.push(...pathsOf(trace?.reads ?? []).filter(path => path !== ''));
    if (trace && callsPrivateMethod(trace)) paths.push(ANYTHING);
    for (const used of trace?.members ?? []) names.add(used);
  }
  // The length of a list changes with the list.
  return paths.map(path => path.replace(/(?<=\.)(?:length|size|\[\])\..*/, ''));
}

function pathsWrittenBy(trace: Trace): string[] {
  if (callsPrivateMethod(trace)) return [ANYTHING];
  const { writes, calls } = trace;
  const changingCalls = calls.filter(({ callee }) =>
    callee.some(({ path }) => CHANGING_METHOD.test(path.at(-1) ?? '')),
  );
  return [
    ...writes.flatMap(({ owner, key }) => pathsOf(owner).map(path => `${path}${key}.`)),
    ...changingCalls.flatMap(({ receiver }) => pathsOf(receiver)),
  ];
}

function pathsOf(places: readonly Place[]): string[] {
  return places.filter(({ root }) => root === 'this').map(({ path }) => path.map(key => `${key}.`).join(''));
}
