import type { ClassOf, Constructor } from '../../contracts/functions.ts';
import type { Mock } from '../../contracts/mock.ts';
import { misuse } from '../runtime/errors.ts';
import { classCore } from './create.ts';
import { MockHandle } from './handle.ts';

/**
 * Mocks only the methods of a class: one that is not arranged gives `undefined`, even if it is `async`. Its accessors
 * stay real, and its fields and all other names are absent.
 *
 * @example const database = stubInstance(Database);
 */
export function stubInstance<T>(type: Constructor<T>): Mock<T>;
/** The same, for a class whose constructor is private. */
export function stubInstance<T>(type: ClassOf<T>): Mock<T>;
export function stubInstance(type: Function, ...others: unknown[]): Mock<unknown> {
  if (others.length > 0)
    throw misuse('stubInstance takes only a class.', 'For options, use mock(Class, options).');
  return new MockHandle(classCore(type, { unknownMembers: 'absent' }, 'stubInstance', 'stub'));
}
