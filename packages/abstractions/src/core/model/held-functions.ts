import { isDouble, modelOf, type Channel, type Member } from './double.ts';

/** Channels, each with the order up to which its calls were cleared for this mock. */
export type Sources = Map<Channel, number>;

/** The functions that reads of a property gave. A real one is `undefined` once its read was cleared. */
export function functionsHeldBy(member: Member): { fn: unknown; clearedAt: number }[] {
  const { read } = member;
  if (!read) return [];
  const given = read
    .calls()
    .filter(({ outcome, result }) => outcome === 'returned' && typeof result === 'function')
    .map(({ result }) => ({ fn: result, clearedAt: 0 }));
  // The tested code may have fetched the function before a clear, and call it afterwards.
  const cleared = (read.clearedResults?.all() ?? [])
    .filter(({ mocked, isFunction, givenAt }) => isFunction && (mocked || !member.hasChangedSince(givenAt)))
    .map(({ mocked, clearedAt }) => ({ fn: mocked, clearedAt }));
  return [...given, ...cleared];
}

/** Where the calls of the mock functions that a property gave are recorded. */
export function mockFunctionsIn(member: Member): Sources {
  const sources: Sources = new Map();
  for (const { fn, clearedAt } of functionsHeldBy(member)) {
    const model = modelOf(fn);
    const callee = isDouble(model) ? model.callee : model;
    if (callee && callee !== member) sources.set(callee.channel('call'), clearedAt);
  }
  return sources;
}
