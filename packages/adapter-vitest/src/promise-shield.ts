import { whenFulfilled, whenHandlerFollows } from './promise-signals.ts';

// Vitest calls `then` on each promise that a mock returns, to fill `mock.settledResults`. That marks a rejection as
// handled, and starts a lazy promise. So its two handlers are held back until they can do no harm.

type Handler = (outcome: unknown) => unknown;
type Handlers = readonly [onFulfilled: Handler, onRejected: Handler];

const { apply, defineProperty, deleteProperty, get, getOwnPropertyDescriptor, getPrototypeOf, isExtensible } =
  Reflect;
/** The global may be a library's. */
const NativePromise = (async (): Promise<void> => {})().constructor as PromiseConstructor;
const nativeThen: Function = get(NativePromise.prototype, 'then');

/** The handlers that wait for each promise. Several calls may return the same one. */
const heldBack = new WeakMap<object, Handlers[]>();

export interface Shield {
  readonly promise: Promise<unknown>;
  /** What Vitest gets: the promise itself, unless that is frozen. */
  readonly shown: object;
  /** To be called once Vitest has returned. */
  lower(): void;
}

/** Takes the next call of `then` for Vitest's. */
export function shield(promise: Promise<unknown>): Shield {
  const shown = isExtensible(promise) ? promise : (Object.create(NativePromise.prototype) as object);
  let taken: Handlers | undefined;
  const uncover = cover(shown, 'then', {
    value(...handlers: Handlers): object {
      taken = handlers;
      // Vitest 1 passes the second handler to `catch`, and that one throws the reason on.
      return { catch: (onRejected: Handler): object => ((taken = [handlers[0], quietly(onRejected)]), {}) };
    },
  });
  return {
    promise,
    shown,
    lower() {
      uncover();
      if (taken) holdBack(promise, taken);
    },
  };
}

function quietly(handler: Handler): Handler {
  return reason => {
    try {
      handler(reason);
    } catch {
      // It has noted the reason by now.
    }
  };
}

function holdBack(promise: Promise<unknown>, handlers: Handlers): void {
  if (heldBack.get(promise)?.push(handlers)) return;
  const waiting = [handlers];
  heldBack.set(promise, waiting);
  const release = (): Handlers => {
    heldBack.delete(promise);
    return [
      value => waiting.forEach(([onFulfilled]) => onFulfilled(value)),
      reason => waiting.forEach(([, onRejected]) => onRejected(reason)),
    ];
  };
  const isOrdinary =
    getPrototypeOf(promise) === NativePromise.prototype && !getOwnPropertyDescriptor(promise, 'then');
  (isOrdinary ? followOrdinary : followFirstThen)(promise, release);
}

/** Watching is harmless once the promise has fulfilled, or someone else handles it. */
function followOrdinary(promise: Promise<unknown>, release: () => Handlers): void {
  let isWatched = false;
  function watch(): void {
    if (isWatched) return;
    isWatched = true;
    uncover();
    stopWaiting();
    apply(nativeThen, promise, release());
  }
  // `await` does not call `then`. But it reads `constructor` first, and so does every other way to add a handler.
  const uncover = cover(promise, 'constructor', {
    get: () => (whenHandlerFollows(promise, watch), NativePromise),
  });
  const stopWaiting = whenFulfilled(promise, watch);
}

/** Any other `then` may start work each time that it is called, so Vitest's handlers join the first call. */
function followFirstThen(promise: Promise<unknown>, release: () => Handlers): void {
  const then = promise.then.bind(promise);
  const uncover = cover(promise, 'then', {
    writable: true,
    value(onFulfilled?: unknown, onRejected?: unknown): unknown {
      uncover();
      const [noteValue, noteReason] = release();
      return then(
        value => {
          noteValue(value);
          return typeof onFulfilled === 'function' ? (onFulfilled as Handler)(value) : value;
        },
        (reason: unknown) => {
          noteReason(reason);
          if (typeof onRejected === 'function') return (onRejected as Handler)(reason);
          throw reason;
        },
      );
    },
  });
}

/** Puts a hidden property on the promise, unless that is frozen. The function that it gives takes it off. */
function cover(promise: object, key: string, descriptor: PropertyDescriptor): () => void {
  const before = getOwnPropertyDescriptor(promise, key);
  defineProperty(promise, key, { ...descriptor, configurable: true });
  return () => {
    // The tested code may have put a `then` of its own there since.
    if (getOwnPropertyDescriptor(promise, key)?.value !== descriptor.value) return;
    if (before) defineProperty(promise, key, before);
    else deleteProperty(promise, key);
  };
}
