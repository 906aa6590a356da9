import type { Double } from '../model/double.ts';
import { entryPoint, inLibrary, running } from '../runtime/boundary.ts';
import { misuse } from '../runtime/errors.ts';
import { formatMember, type Key } from '../selection/pattern.ts';
import { isProbed } from '../third-party/probed-names.ts';

const DESCRIPTION = 'a mock, not its double: use its .instance';

/** How Node and Vitest, Jest, and sinon and Jasmine print a value. */
const PRINTERS = [Symbol.for('nodejs.util.inspect.custom'), 'toJSON', 'toString'];

/**
 * A mock that is used in place of its double fails in the words of the runtime or the runner, such as "… is not a
 * function" or "… is not a spy". This makes those errors say what to write.
 */
export function explainMixUps(prototype: object, doubleOf: (mock: unknown) => Double | undefined): void {
  const define = (key: Key, value: unknown): boolean =>
    Reflect.defineProperty(prototype, key, { value, writable: true, configurable: true });
  // V8 runs no code to print a value in its own errors, but shows this tag.
  define(Symbol.toStringTag, DESCRIPTION);
  for (const key of PRINTERS) define(key, () => `[${DESCRIPTION}]`);

  const get = (target: object, key: Key, mock: object): unknown => {
    // A subclass may read a field of its own that it has not set yet, and that is named like a method.
    const isMixUp = running.code === 'user' && !isProbed(key) && Reflect.getPrototypeOf(mock) === prototype;
    return isMixUp
      ? inLibrary(get, () => refusingMethod(doubleOf(mock), key))
      : Reflect.get(target, key, mock);
  };
  Reflect.setPrototypeOf(prototype, new Proxy({}, { get }));
}

/** `undefined`, as for any name that a mock lacks, unless its double is known to have such a method. */
function refusingMethod(double: Double | undefined, key: Key): Function | undefined {
  const isMethod =
    double?.members.get(key)?.isMethod ?? typeof double?.real?.original(key)?.value === 'function';
  if (!double || !isMethod) return undefined;
  return entryPoint(() => {
    throw misuse(
      `${double.label}${formatMember(key)} was called on the mock, which only arranges and verifies.`,
      "Give the tested code the mock's instance, as in new Service(mock.instance).",
    );
  });
}
