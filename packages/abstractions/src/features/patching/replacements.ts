import { peekArranged, peekMember, readMember, writeMember } from '../../core/answering/properties.ts';
import { computedAnswer } from '../../core/matching/late-reads.ts';
import { isDouble, modelOf, type Member } from '../../core/model/double.ts';
import { meaningOf } from '../../core/model/names.ts';
import { inLibrary, running } from '../../core/runtime/boundary.ts';
import { apply } from '../../core/runtime/builtins.ts';
import type { AccessKind } from '../../core/selection/pattern.ts';
import { isNativeFunction } from '../../core/source/text.ts';
import { UNREAD } from '../../core/values/getters.ts';
import { isComparing, notePatchedGetter } from '../../core/values/patched-getters.ts';
import { copyingExports } from './builtin-exports.ts';
import { ReplacementTraps, type Bypass } from './replacement-method.ts';

/** Shared by the replacements of one mock. One that someone still holds after a restore leads straight to the original. */
export interface Switch {
  isOn: boolean;
}

interface Settings {
  readonly original: PropertyDescriptor | undefined;
  readonly patching: Switch;
  /** It goes on a prototype, for the sake of one object that takes no patch itself. */
  readonly isForOneReceiver: boolean;
}

/** What takes the place of a real member, so that this kind of access reaches the mock. */
export function replacementFor(member: Member, kind: AccessKind, settings: Settings): PropertyDescriptor {
  const { original } = settings;
  const { target } = member.double.real!.patches!;
  const method: unknown = original ? original.value : Reflect.get(target, member.key);
  if (typeof method === 'function')
    member.mockedMethod ??= new ReplacementTraps(member, method, bypassFor(member, method, settings)).proxy;
  if (kind === 'call' && typeof method === 'function')
    return { value: member.mockedMethod, writable: original?.writable ?? true };

  const { get, set } = replacementAccessor(member, settings);
  const isReadOnly = original !== undefined && !original.set && !original.writable && kind !== 'write';
  return { get, set: isReadOnly ? undefined : set };
}

/**
 * The library always goes past a patch. An engine does so only for the language's own functions, because
 * a user's native stub runs as part of the engine, and should see a patched clock or console.
 */
function bypassFor(
  member: Member,
  original: Function | undefined,
  { patching, isForOneReceiver }: Settings,
): Bypass {
  const { target } = member.double.real!.patches!;
  const isAmbient = member.key === 'now' || member.key === 'random' || target === console;
  const engineNeedsIt =
    (isBuiltIn(original) && !isAmbient) || (target === globalThis && member.declaredAs !== 'method');
  return receiver =>
    !patching.isOn ||
    running.code === 'library' ||
    (engineNeedsIt && running.code === 'engine') ||
    (isForOneReceiver && receiver !== target);
}

/** A mock's function is a proxy, which has the text of a built-in whatever it stands for. */
function isBuiltIn(fn: unknown): boolean {
  if (typeof fn !== 'function') return false;
  const model = modelOf(fn);
  if (!model) return isNativeFunction(fn) && !fn.name.startsWith('bound ');
  if (isDouble(model) || !model.double.real?.patches) return false;
  return isBuiltIn(model.double.real.original(model.key)?.value);
}

function replacementAccessor(
  member: Member,
  settings: Settings,
): { get(): unknown; set(value: unknown): void } {
  const { original, patching, isForOneReceiver } = settings;
  const { target } = member.double.real!.patches!;
  const bypass = bypassFor(member, original?.get, settings);
  const arranged = (receiver: unknown): { value: unknown } | undefined =>
    patching.isOn && (!isForOneReceiver || receiver === target) ? peekArranged(member, receiver) : undefined;
  notePatchedGetter(target, member.key, read, { original, arranged });

  function read(this: unknown): unknown {
    if (copyingExports.isOn && member.isPresent)
      return peekMember(member, meaningOf(member.double, member.key), this);
    const answer = isComparing() ? arranged(this) : undefined;
    if (answer?.value === UNREAD) throw computedAnswer(member.label);
    if (answer) return answer.value;
    if (bypass(this)) return original?.get ? apply(original.get, this, []) : original?.value;
    return inLibrary(read, () =>
      readMember(member, meaningOf(member.double, member.key, { receiver: this }), this),
    );
  }
  function write(this: unknown, value: unknown): void {
    if (bypass(this) && original?.set) apply(original.set, this, [value]);
    else inLibrary(write, () => writeMember(member, this, value));
  }
  return { get: read, set: write };
}
