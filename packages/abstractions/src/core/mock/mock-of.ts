import type { AnyFunction } from '../../contracts/functions.ts';
import type { Mock } from '../../contracts/mock.ts';
import { isDouble, modelOf } from '../model/double.ts';
import { misuse } from '../runtime/errors.ts';
import type { Key } from '../selection/pattern.ts';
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
  const model = modelOf(value);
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
  return isDouble(model) ? whole : narrowTo(whole, model.key, value as AnyFunction);
}

function narrowTo(whole: Mock<Members>, key: Key, instance: AnyFunction): MethodMock<AnyFunction> {
  // Its overloads differ only in their types.
  const when = (selector: AnyFunction): unknown => whole.when(onMember(selector));
  const member = (members: Members): AnyFunction => members[key]!;
  const onMember =
    <Result>(selector: (method: AnyFunction) => Result) =>
    (members: Members): Result =>
      selector(member(members));
  return {
    instance,
    when: when as MethodMock<AnyFunction>['when'],
    byDefault: arrangements => whole.byDefault(arrangements),
    verify: (selector, times, because) => whole.verify(onMember(selector), times, because),
    verifyNth: (n, selector, because) => whole.verifyNth(n, onMember(selector), because),
    calls: (selector?: AnyFunction) =>
      selector ? whole.calls(onMember(selector)) : whole.calls().filter(call => call.member === key),
    clearCalls: () => whole.clearCalls(member),
    reset: () => whole.reset(member),
    restore: () => whole.restore(),
  };
}
