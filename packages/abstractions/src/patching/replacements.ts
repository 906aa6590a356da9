import { readMember, writeMember } from '../answering/properties.ts';
import { MethodTraps } from '../doubles/method-proxy.ts';
import type { Member } from '../model/double.ts';
import { meaningOf } from '../model/names.ts';
import { inLibrary, running } from '../runtime/boundary.ts';
import { apply, isNativeFunction } from '../runtime/builtins.ts';
import type { Key } from '../selection/pattern.ts';

const { construct, get } = Reflect;

/** Shared by the replacements of one mock. A replacement that someone still holds after a restore leads straight to the original. */
export interface Switch {
  isOn: boolean;
}

/** Decides, without calling anything that could be patched, whether an access goes past the mock. */
type Bypass = () => boolean;

/**
 * The library always goes past a patch. An engine does so only for the language's own functions, because
 * a user's native stub runs as part of the engine, and should see a patched clock or console.
 */
function bypassFor(member: Member, original: Function | undefined, power: Switch): Bypass {
  const { target } = member.double.real!.patches!;
  const isAmbient = member.key === 'now' || member.key === 'random' || target === console;
  const isBuiltIn =
    original !== undefined && isNativeFunction(original) && !original.name.startsWith('bound ');
  const engineNeedsIt =
    (isBuiltIn && !isAmbient) || (target === globalThis && member.declaredAs !== 'method');
  return () => !power.isOn || running.code === 'library' || (engineNeedsIt && running.code === 'engine');
}

/** Stands where a real method stood. It shows the real one's name, length and properties. */
export function replacementMethod(member: Member, original: Function, power: Switch): Function {
  return new ReplacementTraps(member, original, bypassFor(member, original, power)).proxy;
}

class ReplacementTraps extends MethodTraps {
  readonly #bypass: Bypass;

  constructor(member: Member, original: Function, bypass: Bypass) {
    super(member, original);
    this.#bypass = bypass;
  }

  override apply(original: Function, receiver: unknown, args: unknown[]): unknown {
    return this.#bypass() ? apply(original, receiver, args) : super.apply(original, receiver, args);
  }

  override construct(original: Function, args: unknown[], newTarget: Function): object {
    if (!this.#bypass()) return super.construct(original, args, newTarget);
    return construct(original, args, newTarget === this.proxy ? original : newTarget) as object;
  }

  override get(original: Function, key: Key): unknown {
    return this.#bypass() ? get(original, key) : super.get(original, key);
  }

  protected override ownProperty(original: Function, key: Key): unknown {
    return get(original, key);
  }
}

/** Stands where a real property stood, or where there was none. */
export function replacementAccessor(
  member: Member,
  original: PropertyDescriptor | undefined,
  power: Switch,
): { get(): unknown; set(value: unknown): void } {
  const bypass = bypassFor(member, original?.get, power);
  function read(this: unknown): unknown {
    if (bypass()) return original?.get ? apply(original.get, this, []) : original?.value;
    return inLibrary(read, () => {
      const meaning = meaningOf(member.double, member.key, { receiver: this });
      return readMember(member, meaning, this);
    });
  }
  function write(this: unknown, value: unknown): void {
    if (bypass() && original?.set) apply(original.set, this, [value]);
    else inLibrary(write, () => writeMember(member, this, value));
  }
  return { get: read, set: write };
}
