import { spyOf } from '../answering/invoke.ts';
import type { Adapter } from '../../contracts/adapter.ts';
import { markAsMethod } from '../model/children.ts';
import { isDouble, modelOf } from '../model/double.ts';
import { misuse } from '../runtime/errors.ts';
import { format } from '../values/format.ts';

/** For adapter authors: the `native` of the spy behind a double's method. It is the body of an adapter's `native`. */
export function nativeOf<Native>(adapter: Adapter<Native>, method: unknown): Native {
  const model = modelOf(method);
  if (!model || typeof method !== 'function') {
    throw misuse(
      `native needs a method of a double, but got ${format(method, 80)}.`,
      'Write native(mock.instance.method), or native(mock.instance) for a mock function.',
    );
  }
  const member = isDouble(model) ? model.callee : model;
  const engine = member.double.mock.adapter.name;
  if (engine !== adapter.name) {
    throw misuse(
      `${member.label} runs on ${engine}, but this is the native of ${adapter.name}.`,
      `Import native from the ${engine} adapter, or give this mock the ${adapter.name} adapter with its adapter option.`,
    );
  }
  markAsMethod(member);
  return spyOf(member.channel('call')).native as Native;
}
