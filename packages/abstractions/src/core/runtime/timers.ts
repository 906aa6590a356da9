import { nodeModule } from './builtins.ts';

interface Timers {
  readonly setTimeout: (callback: () => void, delay: number) => unknown;
  readonly clearTimeout: (timer: never) => void;
}

// Taken at load, before a test installs fake timers. Node's module escapes those that Jest installs earlier still.
const source = nodeModule<Timers>('node:timers') ?? (globalThis as Timers);

/** sinon's and Vitest's clocks replace Node's module too. A fake of theirs leads to its clock, which keeps the real one. */
function real<Name extends keyof Timers>(name: Name): Timers[Name] {
  const timer: Timers[Name] & { clock?: Record<string, Timers[Name]> } = source[name];
  return timer.clock?.[`_${name}`] ?? timer;
}

const setRealTimeout = real('setTimeout');
const clearRealTimeout = real('clearTimeout');

/** Runs `callback` after real time has passed, under fake timers too. Gives the means to cancel it. */
export function afterRealTime(milliseconds: number, callback: () => void): () => void {
  const timer = setRealTimeout(callback, milliseconds);
  return () => clearRealTimeout(timer as never);
}
