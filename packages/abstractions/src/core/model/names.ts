import { findDescriptor } from '../runtime/builtins.ts';
import { SELF, type Key } from '../selection/pattern.ts';
import { isClass } from '../source/text.ts';
import { isOtherToolsMock } from '../third-party/other-tools.ts';
import {
  isAssertionName,
  isEverydayName,
  isProbed,
  PROBED_ON_FUNCTIONS,
} from '../third-party/probed-names.ts';
import { isLink } from './arrangement.ts';
import { isDouble, modelOf, type Double, type Member } from './double.ts';
import { higherOf, outranks } from './precedence.ts';

/**
 * What a name is. The first three are members, whose use the mock records. The others go past the mock.
 *
 * - `method`: reading it is only the first half of a call.
 * - `property`: reading it is an access of its own.
 * - `unknown`: nothing has said yet which of the two it is.
 * - `absent`: nothing has, and the mock's `unknownMembers` option does not let it be either.
 * - `runtime`: the language answers, as for any object or function. That makes a probed name absent.
 * - `engine`: a property of the engine's mock function, which is how `expect` and `sinon.assert` read it.
 * - `redefined`: `Object.defineProperty` has put something else there.
 * - `forwarded`: the other mock underneath a chain answers, or the double that a child stands for.
 */
export type Meaning =
  'method' | 'property' | 'unknown' | 'absent' | 'runtime' | 'engine' | 'redefined' | 'forwarded';

/**
 * What `key` is on a double or on a mocked method. The proxies, the patches and the verifications all ask here.
 * `use` is given when the tested code reads the name. Only that may run the code that provides what is underneath.
 */
export function meaningOf(holder: Double | Member, key: Key, use?: { readonly receiver: unknown }): Meaning {
  if (!isDouble(holder)) return onMockedMethod(holder, key);
  const member = holder.members.get(key);
  if (member?.isRedefined) return 'redefined';
  if (member && (member.declaredAs || member.values || member.isPresent))
    return methodOrProperty(member, use?.receiver);
  if (key === SELF) return 'method';
  if (!member && (holder.real?.original(key) || holder.listsProperty(key)))
    return methodOrProperty(holder.member(key), use?.receiver);

  const inherited = holder.underneath && fromUnderneath(holder, key, use !== undefined);
  if (inherited) return inherited;
  const ofSelf = holder.self && meaningOf(holder.self, key, use);
  if (ofSelf === 'property' || ofSelf === 'redefined' || ofSelf === 'forwarded') return 'forwarded';
  if (ofSelf === 'method') return ofSelf;
  const builtIn = holder.isCallable ? onFunction(holder, key) : undefined;
  if (builtIn ?? isProbed(key)) return builtIn ?? 'runtime';
  if (holder.mock.unknownMembers !== 'function' && !holder.real?.patches) return 'absent';
  return member?.isMethod ? 'method' : 'unknown';
}

/** Of a write, an arranged read and an arranged call, the latest decides. Without any, the class does. */
function methodOrProperty(member: Member, receiver: unknown): Meaning {
  const { call, read, write, declaredAs, isMethod } = member;
  const stored = member.values?.for(receiver);
  if (declaredAs !== 'property' && isMethod && !read && !write && !stored) return 'method';
  if (read?.arrangedSteps.some(step => isLink(step) && !step.arrangement.withdrawn)) return 'property';
  const asProperty = higherOf(stored, higherOf(read?.leading, write?.leading));
  const isUndecided = !asProperty && !call?.leading && !call?.isSubscription;
  if (isUndecided ? declaredAs === 'property' : outranks(asProperty, call?.leading)) return 'property';
  return isMethod ? 'method' : 'unknown';
}

/** `undefined` where there is no object underneath, or where the name is not that object's own business. */
function fromUnderneath({ underneath, isCallable }: Double, key: Key, isUse: boolean): Meaning | undefined {
  // Printing or awaiting a child must not run the real code that would provide the object.
  const isWanted = isUse && (!isProbed(key) || isIteration(key));
  const object = isWanted ? underneath!.get() : underneath!.peek();
  if (!object) return undefined;
  if (modelOf(object)) return 'forwarded';
  const descriptor = findDescriptor(object, key);
  if (!descriptor) return isProbed(key) || (isCallable && isFunctionName(key)) ? undefined : 'property';
  if (key === 'constructor') return 'runtime';
  const { value } = descriptor as { value: unknown };
  return typeof value === 'function' && !isClass(value) && !modelOf(value) ? 'method' : 'property';
}

function isIteration(key: Key): boolean {
  return key === Symbol.iterator || key === Symbol.asyncIterator;
}

function isFunctionName(key: Key): boolean {
  return key in Function.prototype || isAssertionName(key);
}

function onFunction(double: Double, key: Key): Meaning | undefined {
  if (isAssertionName(key)) return 'engine';
  // A deep child is a function only in case it is called, and `user.name` is too common to give up.
  const mayBeObject = (): boolean => double.origin !== undefined && !double.callee.isMethod;
  if (key === 'name' || key === 'length') return mayBeObject() ? undefined : 'runtime';
  if (PROBED_ON_FUNCTIONS.has(key) && !double.origin) return 'runtime';
  // sinon's callOrder tells spies apart by `id`.
  if (key === 'id') return mayBeObject() || double.origin?.args ? undefined : 'engine';
  return key in Function.prototype ? 'runtime' : undefined;
}

/** A mocked method has no members. The tested code must not come upon the engine's by accident. */
function onMockedMethod({ double, key: name, isMethod }: Member, key: Key): Meaning {
  const real: unknown = (double.real?.patches ? double.real.original(name) : undefined)?.value;
  if (typeof real === 'function' || double.underneath) {
    const isOwn = typeof real === 'function' && !modelOf(real) && !isOtherToolsMock(real) && key in real;
    return (isAssertionName(key) || key === 'id') && !isOwn ? 'engine' : 'runtime';
  }
  if (isAssertionName(key)) return 'engine';
  // Until it is known as a method it may be a property, and `user.profile.id` must not find sinon's `id`.
  return isMethod && !isProbed(key) && !isEverydayName(key) && !(key in Function.prototype)
    ? 'engine'
    : 'runtime';
}
