import { misuse } from '../runtime/errors.ts';
import { formatMember, SELF, type Pattern } from '../selection/pattern.ts';
import { select } from '../selection/select.ts';
import { ANY_CALL_OF_ITSELF, toSelector } from '../selection/short-forms.ts';
import type { Double } from './double.ts';

/** What a selector selects on this double, which may have one member under several names. */
export function selectOn(double: Double, selector: unknown, apiName: string): Pattern {
  if (selector === ANY_CALL_OF_ITSELF && !double.isCallable) {
    throw misuse(
      `${apiName} needs a selector, since ${double.label} is an object.`,
      `Write ${apiName}('find') or ${apiName}(m => m.find(1)). To mock a function, use mockFunction<F>().`,
    );
  }
  if (typeof selector === 'string' && selector.includes('.')) requireNoSuchKey(double, selector, apiName);
  const pattern = select(toSelector(selector, apiName));
  const first = pattern[0]!;
  if (first.key === SELF && !double.isCallable) {
    throw misuse(
      `The selector calls ${double.label} itself, but its double is an object.`,
      typeof double.instance === 'function'
        ? 'spyOn sees only the members of a function. For its own calls, use spyOnFunction.'
        : 'Make the mock with mockFunction<F>(), whose double can be called and can have members too.',
    );
  }
  const key = double.real?.patches?.memberKeyOf?.(first.key);
  return key === undefined ? pattern : pattern.with(0, { ...first, key });
}

/** Taken for a path, the name of such a member would select nothing, and `times.never` would hold. */
function requireNoSuchKey(double: Double, name: string, apiName: string): void {
  if (!double.members.has(name) && !double.real?.original(name)) return;
  throw misuse(
    `${double.label}${formatMember(name)} has a dot of its own, but a dotted name goes through properties.`,
    `Write ${apiName}(m => anyCall(m${formatMember(name)})).`,
  );
}
