import { modelOf, type Double, type Member } from '../model/double.ts';
import { callOut } from '../runtime/boundary.ts';
import { findDescriptor } from '../runtime/builtins.ts';
import { SELF } from '../selection/pattern.ts';
import { keepsItsThis, membersUsedBy } from '../source/functions.ts';
import { typeOf } from '../values/value-type.ts';
import type { Access } from './access.ts';
import { realFormOf } from './promisified.ts';

// How a child uses the object underneath it, for what is not arranged.

const { construct, get, set } = Reflect;

/** The function that a call falls back to. */
export interface FunctionUnderneath {
  readonly fn: Function;
  /** The object that has it, unless the call is of what is underneath itself. */
  readonly owner: object | undefined;
  /** It is another mock's, which records the call itself. */
  readonly isMocked: boolean;
}

export function functionUnderneath(member: Member): FunctionUnderneath | undefined {
  const { double, key, child, declaredAs } = member;
  const isCallOfChild = !declaredAs && typeof child?.underneath?.peek() === 'function';
  const underneath = isCallOfChild ? child!.underneath : double.underneath;
  const object = underneath?.runsMethods ? underneath.get() : undefined;
  if (!object) return undefined;
  const owner = isCallOfChild || key === SELF ? undefined : object;
  const fn = owner ? callOut('user', get, undefined, [owner, key]) : object;
  return typeof fn === 'function' ? { fn, owner, isMocked: modelOf(object) !== undefined } : undefined;
}

export function callUnderneath(
  access: Access,
  { fn, owner, isMocked }: FunctionUnderneath,
  args: readonly unknown[],
): unknown {
  const { channel, call, newTarget } = access;
  if (isMocked) call.state = 'forwarded';
  if (newTarget)
    return callOut('user', construct, undefined, [fn, args, modelOf(newTarget) ? fn : newTarget]);
  if (!owner) return callOut('user', realFormOf(fn, args), call.thisValue, args);
  const { double } = channel.member;
  const underneath = double.underneath!;
  underneath.runningMethods++;
  try {
    const result = callOut('user', realFormOf(fn, args), receiverFor(double, owner, fn), args);
    return result === owner && !isMocked ? double.instance : result;
  } finally {
    underneath.runningMethods--;
  }
}

export function readUnderneath({ channel, call }: Access, object: object): unknown {
  const { double, key } = channel.member;
  if (modelOf(object)) call.state = 'forwarded';
  const receiver = receiverFor(double, object, findDescriptor(object, key)?.get);
  return callOut('user', get, undefined, [object, key, receiver]);
}

export function writeUnderneath({ channel, call }: Access, object: object, value: unknown): void {
  const { member } = channel;
  // An arranged property belongs to the mock, and the object underneath keeps its own value.
  if (member.leading) return member.store(value);
  if (modelOf(object)) call.state = 'forwarded';
  // What an object does to its own fields is nothing that a test has to account for.
  else if (member.double.underneath?.runningMethods) call.state = 'verified';
  const setter = modelOf(object) ? undefined : findDescriptor(object, member.key)?.set;
  const receiver = setter ? receiverFor(member.double, object, setter) : object;
  if (!callOut('user', set, undefined, [object, member.key, value, receiver]))
    throw new TypeError(`Cannot set ${member.label}, which is read-only.`);
}

/**
 * Real code runs on the child, so that what it does through `this` meets the arrangements. Hidden state is
 * only on the object itself, so such code runs there, and what it uses is noted as unseen.
 */
function receiverFor(child: Double, object: object, code: Function | undefined): object {
  if (!code || modelOf(object)) return object;
  const { kind, hiddenState, base } = typeOf(object);
  const isPlain = kind === 'record' || kind === 'array' || (kind === 'instance' && base === undefined);
  const runsOnChild = isPlain && hiddenState === 'none' && typeof object !== 'function';
  if (!runsOnChild || keepsItsThis(code))
    for (const key of membersUsedBy(code, object)) child.callee.noteUnseenUse(key);
  return runsOnChild ? child.instance : object;
}
