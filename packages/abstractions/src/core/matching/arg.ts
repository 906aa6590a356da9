import type { Untyped } from '../../contracts/functions.ts';
import { entryPoints, requireFunction } from '../runtime/boundary.ts';
import { declaringObjects, doNothing, isObject } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { isNativeFunction } from '../source/text.ts';
import { asItWas } from '../values/as-it-was.ts';
import { format, formatList, nameOf } from '../values/format.ts';
import type { Matcher } from '../values/known-objects.ts';
import { isGone, originalOf } from '../values/kept.ts';
import { typeOfInstances } from '../values/value-type.ts';
import { viewOf } from '../values/view.ts';
import { createCaptor } from './captor.ts';
import { behindStandIn } from '../values/stand-ins.ts';
import { samePrimitive } from './comparison.ts';
import { equalsNow, includesNow } from './equal-now.ts';
import { createMatcher } from './matcher.ts';
import type { Matchers, TypesByName } from './matchers.ts';
import { satisfies } from './predicate.ts';

const ANY = createMatcher(
  () => true,
  () => 'arg.any()',
);

const TYPE_NAMES: readonly (keyof TypesByName)[] = [
  'string',
  'number',
  'bigint',
  'boolean',
  'symbol',
  'undefined',
  'object',
  'function',
];

function matcher(name: string, shown: readonly unknown[], test: Matcher['test']): Untyped {
  return createMatcher(test, () => `arg.${name}(${formatList(shown)})`);
}

/** A matcher that accepts no omitted argument. */
function ofPassed(name: string, shown: readonly unknown[], test: Matcher['test']): Untyped {
  return Object.assign(matcher(name, shown, test), { presence: 'passed' });
}

/**
 * Matchers for selectors.
 *
 * @example storage.verify(s => s.save(arg.like({ name: 'Ada' }), arg.any()));
 */
export const arg: Matchers = entryPoints<Matchers>({
  any: (): Untyped => ANY,

  passed: (...value) =>
    ofPassed('passed', value, (actual, context) => value.length === 0 || context.matches(value[0], actual)),

  omitted: (): Untyped =>
    Object.assign(
      matcher('omitted', [], actual => actual === undefined),
      { presence: 'omitted' },
    ),

  deepEqual: value =>
    ofPassed('deepEqual', [value], (actual, context) => equalsNow(value, actual, 'strict', context)),

  equivalent: value =>
    ofPassed('equivalent', [value], (actual, context) => equalsNow(value, actual, 'loose', context)),

  partial: value => ofPassed('partial', [value], (actual, context) => includesNow(value, actual, context)),

  is: (predicate, description): Untyped => {
    requireFunction(predicate, 'arg.is', "arg.is(n => n > 0, 'a positive number')");
    return createMatcher(
      actual => satisfies(predicate, [actual]),
      () => `arg.is(${description ?? (nameOf(predicate) || 'predicate')})`,
    );
  },

  like: fields => matcher('like', [fields], (actual, context) => context.matches(fields, actual, true)),

  same: value =>
    matcher('same', [value], actual =>
      samePrimitive(behindStandIn(value), behindStandIn(originalOf(actual))),
    ),

  instanceOf: (type: unknown, fields?: unknown): Untyped => {
    requireFunction(type, 'arg.instanceOf', 'arg.instanceOf(TypeError)');
    if (fields === undefined) {
      return createMatcher(
        actual => isInstance(actual, type),
        () => `arg.instanceOf(${nameOf(type)})`,
      );
    }
    if (typeof fields !== 'object' || fields === null) {
      throw misuse(
        `arg.instanceOf needs an object of fields after the class, but got ${format(fields, 80)}.`,
        "Write arg.instanceOf(TypeError, { message: 'Not a number.' }).",
      );
    }
    return createMatcher(
      (actual, context) => isInstance(actual, type) && context.matches(fields, actual, true),
      () => `arg.instanceOf(${nameOf(type)}, ${formatList([fields])})`,
    );
  },

  ofType: name => {
    if (!TYPE_NAMES.includes(name)) {
      throw misuse(
        `arg.ofType needs a name that typeof gives, but got ${format(name, 80)}.`,
        `Choose one of ${TYPE_NAMES.map(each => `'${each}'`).join(', ')}. For a class, such as Array, use arg.instanceOf(Class).`,
      );
    }
    return matcher('ofType', [name], actual => typeof originalOf(actual) === name);
  },

  matches: pattern => {
    if (!isObject(pattern) || viewOf(pattern)?.type.base !== 'RegExp') {
      throw misuse(
        `arg.matches needs a regular expression, but got ${format(pattern)}.`,
        "Write arg.matches(/text/), or arg.contains('text') for a substring.",
      );
    }
    // `search` ignores the `lastIndex` that a global or sticky expression keeps between uses.
    return matcher(
      'matches',
      [pattern],
      actual => typeof actual === 'string' && actual.search(pattern) !== -1,
    );
  },

  contains: part => matcher('contains', [part], (actual, context) => context.contains(part, actual)),

  oneOf: (...options) => {
    if ((options as unknown[]).length === 0) {
      throw misuse(
        'arg.oneOf() with no values would match nothing.',
        "List the values: arg.oneOf('a', 'b').",
      );
    }
    return matcher('oneOf', options, (actual, context) =>
      options.some(option => context.attempt(option, actual)),
    );
  },

  not: unwanted => matcher('not', [unwanted], (actual, context) => context.rejects(unwanted, actual)),

  captor: () => createCaptor<Untyped>(),
});

function isInstance(actual: unknown, type: Function): boolean {
  const value = isGone(actual) ? asItWas(actual, doNothing) : originalOf(actual);
  if (value === null || value === undefined) return false;
  if (value instanceof type) return true;
  if (!isNativeFunction(type)) return false;
  // A built-in class has a twin in every realm.
  const name = nameOf(type);
  if (name === 'Object') return isObject(value);
  if (name === 'Function') return typeof value === 'function';
  const object = Object(value) as object;
  const prototypes = [...declaringObjects(Reflect.getPrototypeOf(object))];
  return prototypes.some(prototype => typeOfInstances(prototype).id === name);
}
