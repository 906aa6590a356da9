import type { SomeFields } from '../../contracts/props.ts';
import { isObject } from '../../core/runtime/builtins.ts';
import { misuse } from '../../core/runtime/errors.ts';
import { format } from '../../core/values/format.ts';
import { partials } from '../../core/values/known-objects.ts';

/**
 * Gives the very object, typed as whatever its place wants. Its fields are checked at any depth, and what it
 * lacks is `undefined`. Where there is no place to tell the type, name it: `partial<User>({ id: 1 })`.
 *
 * @example users.when('find').resolves(partial({ credits: 1 }));
 */
export function partial<T>(fields: NoInfer<SomeFields<T>>): NonNullable<T> {
  if (isObject(fields)) {
    partials.add(fields);
    return fields as NonNullable<T>;
  }
  throw misuse(
    `partial needs an object, but got ${format(fields, 80)}.`,
    'Give the fields that the test needs, as in partial({ id: 1 }). Any other value needs no partial.',
  );
}
