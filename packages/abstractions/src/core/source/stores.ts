import { inputsOf, isInstance, lastKeyOf, outerNameOf, type Call, type Trace, type Value } from './places.ts';
import type { Role } from './read.ts';

/** One function of a class. The `constructor` includes the initial values of the fields. */
export interface Part {
  readonly role: Role;
  readonly trace: Trace;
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
    const asksFirst = part.role !== 'constructor' && lookUps.some(lookUp => lookUp.part === part);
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
  // `const next = copy(this); next.cents = 1; return next` makes a new value.
  const changesEntry = (lookUp: Handover): boolean =>
    writesThrough(lookUp).length > 0 &&
    (lookUp.part.role === 'constructor' || !readsThrough(lookUp).some(path => path.length === 0));
  if (lookUps.some(changesEntry)) return { lookUps, fills: [] };
  const fills = all.filter(fill => lookUps.some(lookUp => isPair(fill, lookUp)));
  return fills.length > 0 ? { lookUps, fills } : undefined;
}

/** `write(this, 'cents', cents)` in the constructor, and `read(this, 'cents')` elsewhere. */
function isPair(fill: Handover, lookUp: Handover): boolean {
  const isFunction = ({ call }: Handover): boolean =>
    outerNameOf(call.callee) !== undefined && !tableCall(call);
  const textOf = (args: readonly Value[]): string => args.map(([place]) => place?.path.join('.')).join();
  const { args } = fill.call;
  return (
    fill.part.role === 'constructor' &&
    [fill, lookUp].every(isFunction) &&
    readsThrough(fill).length === 0 &&
    readsThrough(lookUp).length > 0 &&
    args.length === lookUp.call.args.length + 1 &&
    textOf(args.slice(0, -1)) === textOf(lookUp.call.args) &&
    inputsOf(args.slice(-1)).includes('parameter')
  );
}

/** The paths that are read from the result of a call: `cents` for `table.get(this).cents`. */
export function readsThrough({ call, part }: Handover): (readonly string[])[] {
  return part.trace.reads.filter(({ root }) => root === call).map(({ path }) => path);
}

export function writesThrough({ call, part }: Handover): (readonly string[])[] {
  return part.trace.writes.flatMap(({ owner, key }) =>
    owner.filter(({ root }) => root === call).map(({ path }) => [...path, key]),
  );
}
