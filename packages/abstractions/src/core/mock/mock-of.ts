import type { AnyFunction, Untyped } from '../../contracts/functions.ts';
import type { Mock } from '../../contracts/mock.ts';
import type { Times } from '../../contracts/verification.ts';
import { isDouble, modelOf, type Double, type Member } from '../model/double.ts';
import { entryPoints } from '../runtime/boundary.ts';
import { misuse } from '../runtime/errors.ts';
import type { Key } from '../selection/pattern.ts';
import { toSelector, withSelector, type Selector } from '../selection/short-forms.ts';
import { format } from '../values/format.ts';
import { MockHandle } from './handle.ts';

/** Arranges and verifies one mocked method or function. Its selectors get that function. */
export type MethodMock<F> = Pick<
  Mock<F>,
  'instance' | 'when' | 'byDefault' | 'verify' | 'verifyNth' | 'calls' | 'clearCalls' | 'reset' | 'restore'
>;

type Members = Record<Key, AnyFunction>;

/**
 * The mock behind a mocked method or the double of a mock function.
 *
 * @example mockOf(app.logger.warn).verify(warn => warn('Disk is full.'));
 */
export function mockOf<F extends AnyFunction>(method: F | null | undefined): MethodMock<F>;
/**
 * The mock behind a double, for a test that has only the double at hand.
 *
 * @example mockOf(app.logger).verify(l => l.warn('Disk is full.'));
 */
export function mockOf<T>(double: T | null | undefined): Mock<T>;
export function mockOf(value: unknown): object {
  const model = asMember(modelOf(value));
  if (!model) {
    throw misuse(
      `mockOf needs a double or a mocked method, but got ${format(value, 80)}.`,
      "Pass a mock's instance or one of its methods. Of an object under spyOn, pass a patched method.",
    );
  }
  const double = isDouble(model) ? model : model.double;
  if (double.origin) {
    throw misuse(
      `${model.label} belongs to a chain, and has no mock of its own.`,
      'Select it through the mock that the chain starts at.',
    );
  }
  const whole = new MockHandle<Members>(double.mock.core);
  return isDouble(model) ? whole : narrowTo(whole, model.key, value);
}

/** A nested mock gives a child for each of its own methods. */
function asMember(model: Double | Member | undefined): Double | Member | undefined {
  return isDouble(model) && model.isNestedName ? model.callee : model;
}

/** The methods of a `MethodMock`, over the mock that has the method. */
export function narrowTo(whole: Mock<Members>, key: Key, instance: unknown): MethodMock<Untyped> {
  // Its arrangements give the method as their instance.
  Object.defineProperty(whole, 'instance', { value: instance });
  const member = (members: Members): AnyFunction => members[key]!;
  const onMember = (given: unknown, apiName: string): Selector => {
    // `verify('save', times.never)` would be about `save.save`, and hold.
    if (given === key) throw namedAgain(given as string, apiName);
    const selector = toSelector(given, apiName);
    return members => selector(member(members));
  };
  const narrowed = entryPoints({
    when: (...args: unknown[]) => whole.when(onMember(withSelector(args)[0], 'when')),
    byDefault: (arrangements: () => unknown) => whole.byDefault(arrangements),
    verify(...args: unknown[]) {
      const [selector, times, because] = withSelector(args) as [unknown, Times?, string?];
      whole.verify(onMember(selector, 'verify'), times, because);
    },
    verifyNth: (n: number, selector: unknown, because?: string) =>
      whole.verifyNth(n, onMember(selector, 'verifyNth'), because),
    calls: (selector?: unknown) =>
      selector === undefined
        ? whole.calls().filter(call => call.member === key)
        : whole.calls(onMember(selector, 'calls')),
    clearCalls: (...[name]: unknown[]) =>
      whole.clearCalls(typeof name === 'string' ? onMember(name, 'clearCalls') : member),
    reset: (...[name]: unknown[]) => whole.reset(typeof name === 'string' ? onMember(name, 'reset') : member),
    restore: () => whole.restore(),
  });
  return { instance, ...narrowed };
}

function namedAgain(name: string, apiName: string): Error {
  return misuse(
    `${apiName} was given the name ${format(name)}, but this is the mock of that very method.`,
    'Leave the name out, or select a call as in f => f(1).',
  );
}
