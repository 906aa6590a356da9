import type { AnyFunction, ClassOf, Constructor } from '../../contracts/functions.ts';
import type { Mock, MockOptions } from '../../contracts/mock.ts';
import type { Mode } from '../model/mock-state.ts';
import { findDescriptor, isObject } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { format, nameOf } from '../values/format.ts';
import { MockCore } from './core.ts';
import { MockHandle } from './handle.ts';
import { checkOptions, type Options } from './options.ts';

// The compiler types a `partial` in `props` once, by the first overload that it tries. So that has to be this one.
/** Mocks an interface, with starting values. */
export function mock<T>(
  options: MockOptions<NoInfer<T>> & { readonly props: unknown; readonly prototype?: never },
): Mock<T>;
/**
 * Mocks a class. The double passes `instanceof`, and the constructor never runs.
 *
 * @example const database = mock(Database);
 */
export function mock<T>(type: Constructor<T>, options?: MockOptions<NoInfer<T>>): Mock<T>;
/** Mocks a class whose constructor is private. */
export function mock<T>(type: ClassOf<T>, options?: MockOptions<NoInfer<T>>): Mock<T>;
/**
 * Mocks an interface.
 *
 * @example const storage = mock<Storage>({ name: 'storage' });
 */
export function mock<T>(options?: MockOptions<NoInfer<T>>): Mock<T>;
export function mock(first?: unknown, second?: unknown): Mock<unknown> {
  const core =
    typeof first === 'function' || second !== undefined
      ? classCore(first, checkOptions(second, 'mock'), 'mock')
      : new MockCore(checkOptions(first, 'mock'), 'mock').storeProps();
  return new MockHandle(core);
}

/**
 * Mocks a function, or an interface that can be called and has members too.
 *
 * @example mockFunction<(id: number) => string>().when(f => f(1)).returns('one');
 */
export function mockFunction<F extends AnyFunction | Constructor<unknown> = AnyFunction>(
  options?: MockOptions<NoInfer<F>>,
): Mock<F> {
  const core = new MockCore(checkOptions(options, 'mockFunction'), 'mockFunction').storeProps();
  core.double.setCallable(true);
  return new MockHandle<F>(core);
}

export function classCore(type: unknown, options: Options, apiName: string, mode?: Mode): MockCore {
  const prototype = prototypeOfClass(type, apiName);
  const original = (key: PropertyKey): PropertyDescriptor | undefined =>
    key === 'constructor' ? undefined : findDescriptor(prototype, key);
  return new MockCore(
    options,
    nameOf(type as Function) || 'mock',
    { prototype, original },
    mode,
  ).storeProps();
}

export function prototypeOfClass(type: unknown, apiName: string): object {
  const prototype: unknown = typeof type === 'function' ? type.prototype : undefined;
  if (isObject(prototype)) return prototype;
  throw misuse(
    `${apiName} needs a class, but got ${format(type, 80)}.`,
    'For an interface use mock<T>(), for a function mockFunction<F>(), and for a real object spyOn(object).',
  );
}
