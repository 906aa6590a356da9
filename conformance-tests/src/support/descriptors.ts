import { equal } from './check.ts';

function descriptorsOf(...targets: object[]): unknown[] {
  return targets.map(target =>
    Reflect.ownKeys(target).map(key => [key, { ...Object.getOwnPropertyDescriptor(target, key) }]),
  );
}

/** Runs `body`, and finds the targets as they were before. */
export function leavesAsItWas(targets: object[], body: () => void): void {
  const before = descriptorsOf(...targets);
  body();
  equal(descriptorsOf(...targets), before);
}
