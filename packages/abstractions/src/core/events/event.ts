import type { MockEvent } from '../../contracts/events.ts';
import { Arrangement } from '../model/arrangement.ts';
import { arrangeStep } from '../model/children.ts';
import type { Double } from '../model/double.ts';
import { reach } from '../model/reach.ts';
import { selectOn } from '../model/select-on.ts';
import { entryPoint, inLibrary } from '../runtime/boundary.ts';
import { misuse } from '../runtime/errors.ts';
import { formatPattern, type Pattern, type Step } from '../selection/pattern.ts';
import { format } from '../values/format.ts';
import { anyNamedAudience, namedAudience, subscribedAudience, type Turn } from './audience.ts';
import { dispatch, type Dispatch } from './dispatch.ts';
import { realEmitterMethod } from './real-targets.ts';
import { addsNamedListener, isEventName } from './registration.ts';

/** An event without its verification, and with its name in messages. */
export interface Emitter extends Omit<MockEvent, 'verifyListeners'> {
  label(): string;
}

/** The event with this name, or of the member that this selector picks. */
export function eventOf(double: Double, nameOrSelector: unknown, apiName: string): Emitter {
  if (isEventName(nameOrSelector)) return namedEvent(double, nameOrSelector);
  if (typeof nameOrSelector === 'function')
    return selectedEvent(double, selectOn(double, nameOrSelector, apiName));
  throw misuse(
    `${apiName} needs an event's name or a selector, but got ${format(nameOrSelector, 80)}.`,
    `Write ${apiName}('change') or ${apiName}(m => m.onChange).`,
  );
}

function namedEvent(double: Double, name: string | symbol): Emitter {
  const audience = (): Turn[] => namedAudience(double, name);
  return createEvent(
    () => `${double.label}'s event ${format(name)}`,
    audience,
    args => {
      const outcome = dispatch(audience(), args);
      // An emitter throws an error that nobody listens for, so a missing listener must fail here too.
      const isEmitter = double.listeners?.hasSeenNodeStyle || realEmitterMethod(double, 'rawListeners');
      if (name === 'error' && !outcome.hadListeners && isEmitter) {
        outcome.errors.push(args[0] ?? new Error(`Unhandled 'error' event of ${double.label}.`));
      }
      return outcome;
    },
  );
}

function selectedEvent(double: Double, selected: Pattern): Emitter {
  const last = selected.at(-1)!;
  if (last.kind === 'write') {
    throw misuse(
      'An event cannot be selected by a write.',
      'Select the member itself: event(m => m.onChange).',
    );
  }
  const step: Step = last.kind === 'read' ? { ...last, kind: 'call', args: undefined } : last;
  const pattern = selected.with(-1, step);
  double.real?.patches?.prepare(pattern[0]!);
  const arrangement = new Arrangement(double.mock, pattern, 'event');
  arrangeStep(double, arrangement);

  const name = step.args?.[0];
  const audience = (): Turn[] =>
    reach(double, pattern).flatMap(({ double: source }) => {
      if (!addsNamedListener(step.key)) return subscribedAudience(source, step);
      // A domain's own `addListener(callback)` takes no name, and makes a subscription.
      if (!isEventName(name))
        return [...anyNamedAudience(source.base, step), ...subscribedAudience(source, step)];
      return namedAudience(source.base, name);
    });
  return createEvent(
    () => double.label + formatPattern(selected),
    audience,
    args => dispatch(audience(), args),
  );
}

function createEvent(
  label: () => string,
  audience: () => Turn[],
  send: (args: readonly unknown[]) => Dispatch,
): Emitter {
  const emit = entryPoint((...args: unknown[]): boolean => {
    const { hadListeners, errors } = send(args);
    if (errors.length > 0) throw errors[0];
    return hadListeners;
  });

  const emitAsync = async (...args: unknown[]): Promise<boolean> => {
    const { hadListeners, errors, settled } = inLibrary(emitAsync, () => {
      const outcome = send(args);
      return { ...outcome, settled: Promise.allSettled(outcome.results) };
    });
    const outcomes = await settled;
    return inLibrary(emitAsync, () => {
      for (const outcome of outcomes) if (outcome.status === 'rejected') errors.push(outcome.reason);
      if (errors.length > 0) throw errors[0];
      return hadListeners;
    });
  };

  return {
    label,
    emit,
    emitAsync,
    get listenerCount() {
      return audience().length;
    },
  };
}
