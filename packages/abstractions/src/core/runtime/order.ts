import { shared } from './shared.ts';

const clock = shared('order', () => ({ last: 0 }));

/** A number above all earlier ones. It orders calls, writes and arrangements across mocks and engines. */
export function nextOrder(): number {
  return ++clock.last;
}

export function latestOrder(): number {
  return clock.last;
}
