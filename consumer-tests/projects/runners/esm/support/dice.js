import { mock, spyOn } from '@semantic-mocking/abstractions';

export const newDie = () => ({ roll: () => 1 });

export const patchedAtSetUp = newDie();

/** Makes the die roll a six, and leaves the patch to whoever cleans up. */
export function patch(die) {
  const spy = spyOn(die);
  spy.when(d => d.roll()).returns(6);
  return spy;
}

/** Arranges one call, and makes it with a further argument. */
export function miss(config = mock({ name: 'Config' })) {
  config.when(c => c.get('TIMEOUT')).returns(5);
  return config.instance.get('TIMEOUT', 500);
}

export const pause = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));
