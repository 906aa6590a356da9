import { hostname } from 'node:os';
import type { User } from './ports.ts';

export function hourOfDay(): number {
  return new Date().getHours();
}

/** Nothing is injected here: it calls one of Node's functions, and one in its own file. */
export function greet({ name }: User): string {
  return hourOfDay() < 12 ? `Good morning, ${name}.` : `Welcome back to ${hostname()}, ${name}.`;
}
