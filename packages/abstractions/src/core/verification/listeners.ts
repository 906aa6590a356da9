import type { MockEvent } from '../../contracts/events.ts';
import type { Emitter } from '../events/event.ts';
import { entryPoints } from '../runtime/boundary.ts';
import { VerificationError } from '../runtime/errors.ts';
import { announce } from './blocks.ts';
import { formatTimes, toTimes } from './times.ts';

const formatListeners = (count: number): string => `${count} ${count === 1 ? 'listener' : 'listeners'}`;

export function withVerification(emitter: Emitter): MockEvent {
  const verifyListeners = (count: unknown): void => {
    const times = toTimes(count);
    const { listenerCount } = emitter;
    if (listenerCount >= times.min && listenerCount <= times.max) return announce(undefined);
    const expected = times.max === 0 ? 'no listener' : formatTimes(times, formatListeners);
    const actual = formatListeners(listenerCount);
    throw new VerificationError(`Expected ${emitter.label()} to have ${expected}, but it has ${actual}.`, {
      expected,
      actual,
    });
  };
  return entryPoints(
    {
      emit: emitter.emit,
      emitAsync: emitter.emitAsync,
      verifyListeners,
      get listenerCount() {
        return emitter.listenerCount;
      },
    },
    ['emit', 'emitAsync'],
  );
}
