// What Node can tell about a promise without adding a handler to it. The language itself has no way.

/** `promiseHooks` of `node:v8`. Each method gives the means to remove its hook. */
interface PromiseHooks {
  onInit(hook: (promise: object, parent: object | undefined) => void): () => void;
  onSettled(hook: (promise: object) => void): () => void;
}

type Inspect = (value: unknown, options: object) => string;

/** An import would keep this package out of browsers. */
function nodeModule<Module>(name: string): Module | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): unknown } };
  return process?.getBuiltinModule?.(name) as Module | undefined;
}

/** Other runtimes have the module, with hooks that throw or never run. */
function workingHooks(): PromiseHooks | undefined {
  try {
    const { promiseHooks } = nodeModule<{ promiseHooks: PromiseHooks }>('node:v8')!;
    let hasRun = false;
    const stop = promiseHooks.onInit(() => (hasRun = true));
    void Promise.resolve();
    stop();
    return hasRun ? promiseHooks : undefined;
  } catch {
    return undefined;
  }
}

// Taken at load, before a test can fake them.
const hooks = workingHooks();
const inspect = nodeModule<{ inspect: Inspect }>('node:util')?.inspect;
const { queueMicrotask } = globalThis;

/**
 * Call it when the promise's `constructor` is read. `Promise.resolve(promise)` reads that too, and adds no handler.
 * A handler always comes with a new promise whose parent is this one.
 */
export function whenHandlerFollows(promise: object, listener: () => void): void {
  if (!hooks) return listener();
  const stop = hooks.onInit((_next, parent) => {
    stop();
    if (parent === promise) listener();
  });
}

/** The promises that are pending, with what to do when each is resolved. A hook slows all promises, so there is one, and only while needed. */
const pending = new Map<object, () => void>();
const checkOf = pending.get.bind(pending);
let stopSettledHook: (() => void) | undefined;

/** Calls `listener` a moment after the promise has fulfilled. Gives the means to stop waiting. */
export function whenFulfilled(promise: object, listener: () => void): () => void {
  let isWaiting = true;
  function stopWaiting(): void {
    isWaiting = false;
    if (pending.delete(promise) && pending.size === 0) stopSettledHook?.();
  }
  function check(): void {
    if (!isWaiting) return;
    const state = stateOf(promise);
    if (state === 'pending') return waitFor(promise, check);
    stopWaiting();
    if (state === 'fulfilled') listener();
  }
  // Most promises are awaited at once, and are spared the look inside.
  queueMicrotask(check);
  return stopWaiting;
}

function waitFor(promise: object, check: () => void): void {
  if (pending.size === 0) {
    // The hook runs before the promise has its new state.
    stopSettledHook = hooks?.onSettled(resolved => {
      const next = checkOf(resolved);
      if (next) queueMicrotask(next);
    });
  }
  if (hooks) pending.set(promise, check);
}

function stateOf(promise: object): 'pending' | 'fulfilled' | 'rejected' | 'unknown' {
  try {
    const text = inspect!(promise, { depth: 0, customInspect: false, colors: false, maxStringLength: 0 });
    const [isPromise, state = 'fulfilled'] = /^Promise \{\s+(?:<(pending|rejected)>)?/.exec(text) ?? [];
    return isPromise ? (state as 'pending' | 'fulfilled' | 'rejected') : 'unknown';
  } catch {
    return 'unknown';
  }
}
