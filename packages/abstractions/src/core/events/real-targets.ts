import type { Double } from '../model/double.ts';
import type { Listener } from '../model/listeners.ts';
import { entryPoint } from '../runtime/boundary.ts';
import type { Key } from '../selection/pattern.ts';
import { callsOwnMethod } from '../source/functions.ts';
import { mockedValues } from '../runtime/mocked.ts';
import { peek } from '../values/getters.ts';

/** A method of the Node emitter behind a double, if there is one. */
export function realEmitterMethod(double: Double, key: Key): Function | undefined {
  const object = double.underneath?.peek();
  const method: unknown =
    object && !mockedValues.has(object) ? peek(object, key) : double.real?.original(key)?.value;
  return typeof method === 'function' ? method : undefined;
}

/** Whether the real method hands its listener on to the emitter's own `on`, as `addEventListener` does in ws. */
export function leadsToEmitter(double: Double, key: Key): boolean {
  const method = realEmitterMethod(double, key);
  return method !== undefined && callsOwnMethod(method, ['on', 'once', 'addListener']);
}

/** The real emitters behind a double, which hold their listeners themselves, those from before the mock too. */
export function realEmittersOf(double: Double): Set<object> {
  if (!realEmitterMethod(double, 'rawListeners')) return new Set();
  const emitters = new Set(double.listeners?.realEmitters);
  const own = double.real?.patches?.isShared === false ? double.instance : double.underneath?.peek();
  return own ? emitters.add(own) : emitters;
}

/**
 * A real EventTarget does not tell its listeners, so the mock lists them too. Whichever of the two fires a
 * `once` listener must take it from the other. The library's own calls here go past any patch.
 */
export function keepOnceInStep(listener: Listener, target: object, removeFromMock: () => void): void {
  const real = target as EventTarget;
  const name = listener.args[0] as string;
  const capture = listener.capture === true;
  let isFiredByTarget = false;
  const companion = entryPoint(() => {
    isFiredByTarget = true;
    removeFromMock();
  });
  // It comes just before the listener, so that stopping the event skips both or neither.
  // It is not `once` itself, since happy-dom ends those through `removeEventListener`, which may be patched.
  real.addEventListener(name, companion, { capture });
  listener.onRemoved = () => {
    real.removeEventListener(name, companion, { capture });
    if (listener.hasFired && !isFiredByTarget)
      real.removeEventListener(name, listener.callback as () => void, { capture });
  };
}
