import { callMethod } from '../answering/invoke.ts';
import { promisified, PROMISIFY } from '../answering/promisified.ts';
import { blindSpot } from '../model/blind-spot.ts';
import { childOfRead } from '../model/children.ts';
import { modelOf, type Member } from '../model/double.ts';
import { Underneath } from '../model/underneath.ts';
import { callOut, entryPoint } from '../runtime/boundary.ts';
import { findDescriptor } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { formatMember, type Key } from '../selection/pattern.ts';
import { callsFunction } from '../source/functions.ts';
import { isClass } from '../source/text.ts';
import { isOtherToolsMock } from '../third-party/other-tools.ts';
import { nameOf } from '../values/format.ts';

const { get } = Reflect;

/** The usual names for another form of a function, as in `fs.realpath.native`. Its source cannot tell that. */
const VARIANTS = /^(?:native|sync|async|promise|__promisify__|call|apply|bind|_*(?:original|wrapped)\w*)$/i;

/** The wrappers that were handed out, so that each keeps its identity. */
const wrappers = new WeakMap<Function, Map<unknown, Function>>();

/** A property of a real function that `mocked` stands for. No function among them leads around the mock. */
export function attachedTo(member: Member, mocked: Function, original: Function, key: Key): unknown {
  // An earlier spy's function shows its own wrappers only to the user's code.
  const value = modelOf(original)
    ? callOut('user', get, undefined, [original, key])
    : (get(original, key) as unknown);
  if (value === original) return mocked;
  if (typeof value !== 'function' || !findDescriptor(original, key) || key === 'constructor') return value;
  if (key !== PROMISIFY && (isClass(original) || isClass(value) || isOtherToolsMock(original))) return value;

  const { mode, underneath } = member.double;
  const runsReal = underneath?.runsMethods ?? mode === 'original';
  const isVariant = key !== PROMISIFY && isVariantOf(original, key, value);
  if (key !== PROMISIFY && (runsReal || mode === 'stub') && !isVariant) return value;

  const known = wrappers.get(mocked) ?? new Map<unknown, Function>();
  wrappers.set(mocked, known);
  if (!known.has(value)) {
    const wrapper =
      key === PROMISIFY ? promisified(mocked, original, value) : guarded(member, original, key, runsReal);
    known.set(value, wrapper);
  }
  return known.get(value);
}

function isVariantOf(original: Function, key: Key, attached: Function): boolean {
  const name = nameOf(original);
  return VARIANTS.test(String(key)) || nameOf(attached) === `bound ${name}` || callsFunction(attached, name);
}

/** A call of it is one of a chain, such as `fs.realpath.native(…)`, and goes by the mock's mode. */
function guarded(member: Member, original: Function, key: Key, runsReal: boolean): Function {
  return entryPoint(function attached(this: unknown, ...args: unknown[]): unknown {
    const real = get(original, key) as Function;
    if (member.double.real?.patches?.isRestored) return callOut('user', real, this, args);
    const isReplaced = runsReal && (member.call?.leading?.rank ?? 'event') !== 'event';
    // The count of the original's calls cannot be trusted from here on, even if the tested code catches the refusal.
    if (runsReal)
      member.noteBlindSpot(
        'attached',
        blindSpot(() => usedThroughAttached(member), 'count'),
      );
    if (isReplaced) throw leadsAround(member, key);
    const child = childOfRead(member);
    child.underneath ??= Underneath.of(original, { runsMethods: runsReal });
    member.unseenUses?.delete(key);
    return callMethod(child.member(key), this, args);
  });
}

function leadsAround({ label }: Member, key: Key): Error {
  return misuse(
    `${label}${formatMember(key)} was called, and would run the real code though ${label} is arranged.`,
    `Arrange it too, as in when(m => m.name${formatMember(key)}(…)).`,
  );
}

function usedThroughAttached({ label, key }: Member): Error {
  return misuse(
    `${label} was also used through a function that is attached to it, so its calls cannot be counted.`,
    `Verify that function, as in m => m${formatMember(key)}.native(…), or make the mock with unarranged: 'throw'.`,
  );
}
