import { callMethod } from '../../core/answering/invoke.ts';
import { doubt } from '../../core/model/blind-spot.ts';
import { isDouble, modelOf, type Member } from '../../core/model/double.ts';
import { latestOrder } from '../../core/runtime/order.ts';
import { isGuarded } from '../../core/runtime/scope.ts';
import { takenByLaterSpy } from './refusals.ts';

/** Answers a call of a patched method. An earlier spy that it does not reach can no longer be sure of its count. */
export function callOverEarlierSpies(member: Member, receiver: unknown, args: readonly unknown[]): unknown {
  const earlier = isGuarded() ? spiesUnder(member) : [];
  const since = latestOrder();
  try {
    return callMethod(member, receiver, args);
  } finally {
    for (const spy of earlier) if (!spy.call?.hasBegunCallAfter(since)) noteMissedCall(spy);
  }
}

function spiesUnder({ double, key }: Member): Member[] {
  const below = modelOf(double.real?.original(key)?.value);
  if (!below || isDouble(below) || !below.double.real?.patches) return [];
  if (below.double.mock.madeAt >= double.mock.madeAt) return [];
  return below.double.real.patches.isRestored ? spiesUnder(below) : [below, ...spiesUnder(below)];
}

function noteMissedCall(spy: Member): void {
  const refusal = (): Error => takenByLaterSpy(spy.label);
  spy.noteBlindSpot('taken', doubt(refusal, 'count'));
}
