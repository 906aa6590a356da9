import type { AnyFunction, Untyped } from '../../contracts/functions.ts';
import type { CallsOf } from '../../contracts/method-names.ts';
import type { RecordedCalls } from '../../contracts/mock.ts';
import { functionFor } from '../../core/answering/resolution.ts';
import { coreOf } from '../../core/mock/handle.ts';
import { narrowTo, type MethodMock } from '../../core/mock/mock-of.ts';
import { entryPoints } from '../../core/runtime/boundary.ts';
import { DISPOSE, findDescriptor, isClassPrototype } from '../../core/runtime/builtins.ts';
import { misuse } from '../../core/runtime/errors.ts';
import type { Key } from '../../core/selection/pattern.ts';
import { ANY_CALL_OF_ITSELF } from '../../core/selection/short-forms.ts';
import { format } from '../../core/values/format.ts';
import { isKey, patchObject, requireReal } from './spy-on.ts';

/** Arranges and verifies one patched method. Its selectors get that function, and any call needs none. */
export interface MethodSpy<F> extends Omit<MethodMock<F>, 'calls'> {
  /** All calls, oldest first, with typed arguments. */
  calls: (() => RecordedCalls<CallsOf<F>>) & MethodMock<F>['calls'];
  /** Calls `restore` at the end of a `using` block. */
  [Symbol.dispose](): void;
}

/**
 * Patches one method of a real object in place. A call that is not arranged runs the original.
 *
 * @example const now = spyOnMethod(Date, 'now'); now.when().returns(0);
 */
export function spyOnMethod<T extends object, Name extends keyof T = keyof T>(
  target: T,
  name: Name,
): MethodSpy<NonNullable<T[Name]>>;
export function spyOnMethod(...args: unknown[]): MethodSpy<Untyped> {
  return patchMethod('spyOnMethod', args, 'original');
}

/**
 * Patches one method of a real object in place. A call that is not arranged gives `undefined`, even if the method is
 * `async`.
 *
 * @example const warn = stubMethod(console, 'warn'); warn.verify(times.never);
 */
export function stubMethod<T extends object, Name extends keyof T = keyof T>(
  target: T,
  name: Name,
): MethodSpy<NonNullable<T[Name]>>;
export function stubMethod(...args: unknown[]): MethodSpy<Untyped> {
  return patchMethod('stubMethod', args, 'stub');
}

function patchMethod(
  apiName: string,
  [target, name, ...others]: unknown[],
  mode: 'original' | 'stub',
): MethodSpy<Untyped> {
  requireReal(target);
  if (!isKey(name) || givesData(target, name) || others.length > 0) {
    throw misuse(
      `${apiName} needs an object and the name of one of its methods, but got ${[name, ...others].map(each => format(each, 80)).join(', ')}.`,
      'For a property, several members or options, use spyOn.',
    );
  }
  const key = typeof name === 'number' ? String(name) : name;
  const whole = patchObject<Record<Key, AnyFunction>>(
    target,
    { members: [key], hasOnlyMethods: true },
    {},
    mode,
  );
  const method = narrowTo(whole, key, functionFor(coreOf(whole)!.double.member(key)));
  const own = entryPoints({
    calls: (selector = ANY_CALL_OF_ITSELF) => method.calls(selector),
    [DISPOSE]: () => whole.restore(),
  });
  return { ...method, ...own } as MethodSpy<Untyped>;
}

function givesData(target: object, name: PropertyKey): boolean {
  const declared = findDescriptor(target, name);
  if (!declared?.get) return !!declared && typeof declared.value !== 'function';
  // A getter there is for instances, and may keep what it gives, as one that binds a method does.
  if (isClassPrototype(target)) return false;
  try {
    const value: unknown = Reflect.get(target, name);
    return value !== undefined && typeof value !== 'function';
  } catch {
    return false;
  }
}
