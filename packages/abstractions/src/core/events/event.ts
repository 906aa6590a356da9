import type { MockEvent } from '../../contracts/events.ts';
import { Arrangement } from '../model/arrangement.ts';
import { arrangeStep } from '../model/children.ts';
import type { Double } from '../model/double.ts';
import { reach } from '../model/reach.ts';
import { selectOn } from '../model/select-on.ts';
import { entryPoint, inLibrary } from '../runtime/boundary.ts';
import { doNothing } from '../runtime/builtins.ts';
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
  // An emitter throws an error that nobody listens for, so a missing listener must fail here too.
  const whenUnheard = (error: unknown): void => {
    if (name === 'error' && (double.listeners?.hasSeenNodeStyle || realEmitterMethod(double, 'rawListeners')))
      throw error ?? new Error(`Unhandled 'error' event of ${double.label}.`);
  };
  const label = (): string => `${double.label}'s event ${format(name)}`;
  return createEvent(label, () => namedAudience(double, name), whenUnheard);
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
  return createEvent(() => double.label + formatPattern(selected), audience, doNothing);
}

function createEvent(
  label: () => string,
  audience: () => Turn[],
  whenUnheard: (first: unknown) => void,
): Emitter {
  const send = (args: readonly unknown[]): Dispatch => {
    const outcome = dispatch(audience(), args);
    if (!outcome.hadListeners) whenUnheard(args[0]);
    return outcome;
  };
  const emit = entryPoint((...args: unknown[]) => conclude(send(args)));
  const emitAsync = async (...args: unknown[]): Promise<boolean> => {
    const outcome = inLibrary(emitAsync, () => send(args));
    const settled = await inLibrary(emitAsync, () => Promise.allSettled(outcome.results));
    return inLibrary(emitAsync, () => {
      for (const each of settled) if (each.status === 'rejected') outcome.errors.push(each.reason);
      return conclude(outcome);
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

function conclude({ hadListeners, errors }: Dispatch): boolean {
  if (errors.length > 0) throw errors[0];
  return hadListeners;
}
