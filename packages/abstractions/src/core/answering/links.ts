import { childOfCall, childOfRead, linksAccepting } from '../model/children.ts';
import { modelOf } from '../model/double.ts';
import { outranks } from '../model/precedence.ts';
import { Underneath } from '../model/underneath.ts';
import { doNothing, isObject } from '../runtime/builtins.ts';
import { asItWas } from '../values/as-it-was.ts';
import { peek } from '../values/getters.ts';
import type { Access } from './access.ts';
import { respondAsArranged } from './arranged.ts';
import { runOriginal } from './original.ts';
import { findWinner, storedAfter } from './resolution.ts';
import { originalData, respondUnarranged, runsOriginal } from './unarranged.ts';

/** Gives the link's child, and tells it what lies underneath. */
export function respondAsLink(access: Access, receiver: unknown, args: readonly unknown[]): unknown {
  const { channel, call } = access;
  const links = linksAccepting(channel, args);
  // The child takes the place of a new object, which lies underneath it.
  const underneath = fallbackOf(access, access.newTarget ? {} : receiver, args);
  const isUsedUp = [...links.keys()].every(
    ({ arrangement }) => arrangement.isSpent || outranks(underneath?.provider, arrangement),
  );
  // A child stays over an object, so that the chain can still be verified. It cannot stand for anything else.
  if (underneath && isUsedUp && !underneath.get()) return underneath.produce();

  const under = underneath?.mayBeObject ? underneath : undefined;
  const child =
    channel.kind === 'read'
      ? childOfRead(channel.member, under?.peek())
      : childOfCall(channel, call.args, links, under);
  child.underneath = under;
  const object = underneath?.peek();
  if (object) child.setCallable(typeof object === 'function' || child.callee.isMethod);
  return child.instance;
}

/** What would answer the access if no chain went through it. */
function fallbackOf(access: Access, receiver: unknown, args: readonly unknown[]): Underneath | undefined {
  const { channel } = access;
  const { member, kind } = channel;
  // What provides the object may run long after the call, and must get the arguments as they were.
  const argsThen = (): unknown[] => access.call.args.map(kept => asItWas(kept, doNothing));
  const earlier = findWinner(channel, args, true);
  const stored = kind === 'read' ? storedAfter(member, receiver, earlier) : undefined;
  if (stored) return Underneath.of(stored.value, { provider: stored, runsMethods: true });
  if (earlier) {
    const provider = earlier.arranged.arrangement;
    const { nextAnswer, answers } = provider;
    // Another link may have used it up since.
    const produce = (): unknown =>
      provider.isSpent
        ? fallbackOf(access, receiver, argsThen())?.produce()
        : respondAsArranged(access, earlier, receiver, argsThen());
    if ('shorthand' in nextAnswer && nextAnswer.shorthand === 'returnsThis')
      return Underneath.of(produce(), { provider, runsMethods: true });
    if (nextAnswer.kind === 'calls' || nextAnswer.kind === 'callsOriginal')
      return Underneath.from(produce, { provider, runsMethods: true });
    const value = nextAnswer.kind === 'returns' ? nextAnswer.value : undefined;
    const underneath = Underneath.of(value, { provider, runsMethods: true }, produce);
    // Each link takes its turn in a sequence of objects, whichever of them is used first.
    if (answers.length > 1 && underneath.peek()) underneath.produce();
    return underneath;
  }

  if (kind === 'read' && member.double.self)
    return Underneath.from(() => respondUnarranged(access, receiver, args), { runsMethods: true });

  const outer = member.double.underneath;
  if (outer) {
    if (kind === 'call' && !outer.runsMethods) return undefined;
    const settings = { runsMethods: outer.runsMethods };
    const produce = (): unknown => outer.get() && respondUnarranged(access, receiver, argsThen());
    const object = kind === 'read' ? outer.peek() : undefined;
    const value = object && !modelOf(object) ? peek(object, member.key) : undefined;
    return isObject(value) ? Underneath.of(value, settings) : Underneath.from(produce, settings);
  }

  const settings = { runsMethods: member.double.mode === 'original' };
  const data = kind === 'read' ? originalData(member) : undefined;
  if (data !== undefined) return Underneath.of(data, settings);
  return runsOriginal(member)
    ? Underneath.from(() => runOriginal(access, receiver, argsThen()), settings)
    : undefined;
}
