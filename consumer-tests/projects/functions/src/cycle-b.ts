import { hoisted, late } from './cycle-a.js';

function attempt(action: () => string): string {
  try {
    return action();
  } catch (error) {
    return (error as Error).name;
  }
}

export const seenEarly = [attempt(() => hoisted()), attempt(() => late())];

export const early = (): string => late();
