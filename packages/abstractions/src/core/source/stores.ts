import { declaringObjects } from '../runtime/builtins.ts';
import {
  inputsOf,
  isInstance,
  lastKeyOf,
  outerNameOf,
  type Call,
  type Path,
  type Trace,
  type Value,
} from './places.ts';
import type { Role } from './read.ts';
import { ANY_KEY } from './syntax.ts';

/** One function of a class. The `constructor` includes the initial values of the fields. */
export interface Part {
  readonly prototype: object;
  readonly role: Role;
  readonly trace: Trace;
  /** A private method or getter, in the role of a function that uses it. */
  readonly isPrivate?: boolean;
}

/** A call whose first argument is the instance. */
export interface Handover {
  readonly call: Call;
  readonly part: Part;
}

/** Something outside the instances that keeps an entry for each. */
export interface Store {
  /** The calls that give the entry. */
  readonly lookUps: readonly Handover[];
  /** The calls that put one there. */
  readonly fills: readonly Handover[];
}

export function handoversIn(part: Part): Handover[] {
  const keepsNothing = (call: Call): boolean =>
    /^(?:Object|Reflect|JSON|Error)\./.test(outerNameOf(call.callee) ?? '');
  const isOwnMethod = ({ callee }: Call): boolean =>
    callee.some(({ root }) => root === 'super') || lastKeyOf(callee) === 'bind';
  return part.trace.calls
    .filter(call => isInstance(call.args[0]) && !keepsNothing(call) && !isOwnMethod(call))
    .map(call => ({ call, part }));
}

/** `table.get(this)` and its like, on a variable from outside. `lodash.get(this, path)` takes more. */
export function tableCall({ callee, receiver, args }: Call): { table: string; method: string } | undefined {
  const [table, method] = [outerNameOf(receiver), lastKeyOf(callee)];
  const fits = args.length === (method === 'set' ? 2 : 1) && /^(?:get|has|set|add)$/.test(method);
  return fits && table !== undefined && isInstance(args[0]) ? { table, method } : undefined;
}

/** `a(this, b)`, which is all that a minifier leaves of the read of a private field. */
export function isMinifiedFieldRead({ callee, args }: Call): boolean {
  const isShort = (value?: Value): boolean => (outerNameOf(value) ?? 'none').length <= 2;
  return args.length === 2 && isInstance(args[0]) && isShort(callee) && isShort(args[1]);
}

export function storesAmong(handovers: readonly Handover[]): Store[] {
  const groups = new Map<string, Handover[]>();
  for (const handover of handovers) {
    const { call } = handover;
    const name = tableCall(call)?.table ?? call.callee[0]?.path.join('.') ?? '';
    groups.set(name, [...(groups.get(name) ?? []), handover]);
  }
  return [...groups.values()].flatMap(
    group => (tableCall(group[0]!.call) ? asTable(group) : asFunction(group, handovers)) ?? [],
  );
}

function asTable(uses: readonly Handover[]): Store | undefined {
  const by = (...methods: string[]): Handover[] =>
    uses.filter(({ call }) => methods.includes(lastKeyOf(call.callee)));
  const fills = by('set', 'add');
  // A set that other code fills, or that the class never asks, says nothing about the instance.
  const lookUps = fills.length > 0 ? by('get', 'has') : by('get');
  const store = { lookUps, fills: by('set') };
  return by('add').length === 0 && isCache(store) ? undefined : store;
}

/** A cache holds no state of its own: it is filled on demand from nothing but the instance, or can be turned off. */
function isCache({ lookUps, fills }: Store): boolean {
  const fillsOnDemand = ({ call, part }: Handover): boolean => {
    const value = call.args[1]!.filter(({ root }) => !lookUps.some(lookUp => lookUp.call === root));
    const inputs = inputsOf([value]);
    const buildsOnEntry = lookUps.some(lookUp => inputs.includes(lookUp.call));
    const mayRunAgain = part.role !== 'constructor' || part.isPrivate === true;
    const asksFirst = mayRunAgain && lookUps.some(lookUp => lookUp.part === part);
    return asksFirst && inputs.includes('this') && !inputs.includes('parameter') && !buildsOnEntry;
  };
  const isChanged = lookUps.some(lookUp => writesThrough(lookUp).length > 0);
  return (
    lookUps.length > 0 &&
    fills.length > 0 &&
    fills.every(fill => fill.call.isOptional || fillsOnDemand(fill)) &&
    !isChanged
  );
}

/** A function stands for a table if its result is written to, or if it gives back what another one was given. */
function asFunction(lookUps: readonly Handover[], all: readonly Handover[]): Store | undefined {
  if (lookUps.some(changesEntry)) return { lookUps, fills: [] };
  const fills = all.filter(fill => fill.part.role === 'constructor' && arePartners(fill, lookUps));
  return fills.length > 0 ? { lookUps, fills } : undefined;
}

/** A method that goes on to use the whole result has made a new value: `next = copy(this); next.cents = 1; return next`. */
function changesEntry(lookUp: Handover): boolean {
  const reads = lookUp.part.role === 'constructor' ? [] : readsThrough(lookUp);
  const isPartOfEntry = (path: Path): boolean =>
    !path.includes(ANY_KEY) && reads.every(read => read.length > 0);
  return writesThrough(lookUp).some(path => reads.length === 0 || isPartOfEntry(path));
}

/** `write(this, 'cents', cents)` in a constructor, and `read(this, 'cents')` elsewhere in that class. */
function arePartners(fill: Handover, lookUps: readonly Handover[]): boolean {
  const isFunction = ({ call }: Handover): boolean =>
    outerNameOf(call.callee) !== undefined && !tableCall(call);
  const textOf = (args: readonly Value[]): string => args.map(([place]) => place?.path.join('.')).join();
  const { args } = fill.call;
  const isDerived = [...declaringObjects(fill.part.prototype)].length > 1;
  const isPartner = (lookUp: Handover): boolean =>
    lookUp.part.prototype === fill.part.prototype &&
    textOf(lookUp.call.args) === textOf(args.slice(0, -1)) &&
    readsThrough(lookUp).length > 0 &&
    // Beside `serialize(this)`, `assign(this, fields)` is how a class that sets no field itself gets them.
    (args.length > 2 || lookUp.part.role === 'getter' || fill.part.trace.setsFields || isDerived);
  return (
    lookUps.every(lookUp => isFunction(lookUp) && lookUp.call.args.length === args.length - 1) &&
    isFunction(fill) &&
    readsThrough(fill).length === 0 &&
    inputsOf(args.slice(-1)).includes('parameter') &&
    lookUps.some(isPartner)
  );
}

/** The paths that are read from the result of a call: `cents` for `table.get(this).cents`. */
export function readsThrough({ call, part }: Handover): Path[] {
  return part.trace.reads.filter(({ root }) => root === call).map(({ path }) => path);
}

export function writesThrough({ call, part }: Handover): Path[] {
  return part.trace.writes.flatMap(({ owner, key }) =>
    owner.filter(({ root }) => root === call).map(({ path }) => [...path, key]),
  );
}
