import { isInstance, lastKeyOf, outerNameOf, startsWith, type Path, type Trace } from './places.ts';
import { functionsOf, privateFunctionsIn, read, type Role } from './read.ts';
import {
  handoversIn,
  isMinifiedFieldRead,
  readsThrough,
  storesAmong,
  writesThrough,
  type Handover,
  type Part,
  type Store,
} from './stores.ts';
import { ANY_KEY } from './syntax.ts';
import { sourceOf } from './text.ts';

/**
 * What the instances of a class keep outside their fields:
 *
 * - `none`: nothing.
 * - `possible`: they are handed to other code, which may keep something that their getters then show.
 * - `shown`: an entry in a WeakMap or its like, and getters show all that the methods use of it.
 * - `unseen`: `#private` fields, or such an entry that only methods reach.
 */
export type HiddenState = 'none' | 'possible' | 'shown' | 'unseen';

/** A function can hide nothing without a private name, a `this` on its own, or a look-up by a field. */
const MAY_HIDE_STATE = /#|(?<!return )\bthis\b(?!\s*\.)|\bget\(\s*this/;

/**
 * Judges from the source of the classes with these prototypes. It takes their functions now, before a patch can
 * cover them, and parses them only when the verdict is asked for.
 */
export function hiddenStateOf(prototypes: readonly object[]): () => HiddenState {
  const classes = new Map(prototypes.map(prototype => [prototype, functionsOf(prototype)]));
  let verdict: HiddenState | undefined;
  return () => (verdict ??= judge(classes));
}

/** What does not parse may hide anything. */
function judge(classes: Map<object, { role: Role; fn: Function }[]>): HiddenState {
  const parts: Part[] = [];
  for (const [prototype, functions] of classes) {
    const suspects = functions.filter(({ fn }) => MAY_HIDE_STATE.test(sourceOf(fn)));
    const own = suspects.map(({ role, fn }) => ({ prototype, role, trace: read(fn) }));
    if (!own.every((part): part is Part => part.trace !== undefined) || hasPrivateFields(own))
      return 'unseen';
    parts.push(...own, ...privatePartsOf(prototype, own));
  }
  const handovers = parts.flatMap(handoversIn);
  const handsOver = (...roles: Role[]): boolean => handovers.some(inRole(...roles));
  if (hasMinifiedFields(handovers)) return 'unseen';

  const onlyGettersHandOver = handsOver('getter') && !handsOver('method');
  const states = storesAmong(handovers).map(store => stateIn(store, onlyGettersHandOver));
  if (states.includes('unseen')) return 'unseen';
  if (states.includes('shown')) return 'shown';
  const mayBeKept = handsOver('getter') && handsOver('constructor', 'setter');
  return mayBeKept ||
    parts.some(
      ({ role, trace }) => role === 'getter' && (looksUpByField(trace) || usesPrivateFunction(trace)),
    )
    ? 'possible'
    : 'none';
}

/** A private function that the constructor uses is a part of the constructor. It is a method unless nothing else uses it. */
function privatePartsOf(prototype: object, own: readonly Part[]): Part[] {
  const type = own.find(({ role }) => role === 'constructor')?.trace;
  const reachedFrom = (starts: readonly Trace[]): Set<Trace> => {
    const reached = new Set(starts);
    for (const { members } of reached)
      for (const name of members) for (const trace of privateFunctionsIn(type, name)) reached.add(trace);
    return reached;
  };
  const byConstructor = reachedFrom(type ? [type] : []);
  const byOthers = reachedFrom(own.map(({ trace }) => trace).filter(trace => trace !== type));
  return privateFunctionsIn(type).flatMap(trace => {
    const roles: Role[] = byConstructor.has(trace) ? ['constructor'] : [];
    if (byOthers.has(trace) || roles.length === 0) roles.push('method');
    return roles.map(role => ({ prototype, role, trace, isPrivate: true }));
  });
}

function inRole(...roles: Role[]): (handover: Handover) => boolean {
  return ({ part }) => roles.includes(part.role);
}

/** SWC reads a private getter as it does a field, and only the constructor tells which it is. */
function hasPrivateFields(parts: readonly Part[]): boolean {
  const isFunction = (name: string): boolean => parts.some(({ trace }) => trace.privateFunctions.has(name));
  return parts.some(({ trace }) => ![...trace.privateFields].every(isFunction));
}

function hasMinifiedFields(handovers: readonly Handover[]): boolean {
  const fieldOf = ({ call }: Handover): unknown => outerNameOf(call.args[1]);
  const declared = handovers.filter(inRole('constructor')).map(fieldOf);
  const reads = handovers.filter(use => isMinifiedFieldRead(use.call) && readsThrough(use).length > 0);
  return reads.some(use => use.part.role !== 'constructor' && declared.includes(fieldOf(use)));
}

/** Of a class without private fields. No copy of an instance can run such a function. */
function usesPrivateFunction({ members }: Trace): boolean {
  return [...members].some(name => name.startsWith('#'));
}

/** `table.get(this.key)` */
function looksUpByField({ calls }: Trace): boolean {
  return calls.some(
    ({ callee, args: [key] }) => lastKeyOf(callee) === 'get' && !isInstance(key) && key?.[0]?.root === 'this',
  );
}

function stateIn({ lookUps, fills }: Store, onlyGettersHandOver: boolean): HiddenState {
  const getters = lookUps.filter(inRole('getter'));
  const shown = getters.flatMap(returnedBy);
  const used = lookUps.filter(inRole('method', 'constructor')).flatMap(usedBy);
  if (!used.every(path => shown.some(whole => startsWith(path, whole)))) return 'unseen';

  const seen = getters.flatMap(usedBy).map(knownPart);
  const stored = lookUps.filter(inRole('constructor')).flatMap(writesThrough).map(knownPart);
  const isSeen = (path: Path): boolean =>
    seen.some(other => startsWith(path, other) || startsWith(other, path));
  if (seen.length > 0) return stored.every(isSeen) ? 'shown' : 'unseen';
  if (stored.length === 0 && !fills.some(inRole('constructor'))) return 'none';
  // No getter reads what the constructor has stored, so a function outside the class does.
  return onlyGettersHandOver ? 'shown' : 'unseen';
}

/** An entry that is neither read nor written to is asked whether it is there. */
function usedBy(lookUp: Handover): Path[] {
  const reads = readsThrough(lookUp);
  return reads.length > 0 || writesThrough(lookUp).length > 0 ? reads : [[]];
}

/** The parts of the entry that a getter gives as they are, every time. */
function returnedBy({ call, part: { trace } }: Handover): Path[] {
  const places = trace.hasConditions ? [] : trace.returns.flat();
  return places.filter(({ root, path }) => root === call && !path.includes(ANY_KEY)).map(({ path }) => path);
}

function knownPart(path: Path): Path {
  return path.includes(ANY_KEY) ? path.slice(0, path.indexOf(ANY_KEY)) : path;
}
