import type { Restorable } from '../../core/mock/core.ts';
import type { Double } from '../../core/model/double.ts';
import type { Patches, Real } from '../../core/model/real.ts';
import { fileWithSilentCopy, startSpying, stopSpying, underneathOf } from '../patching/call-sites.ts';
import { tryRead } from '../patching/hosts.ts';
import { markRestored, restoreLater } from '../patching/restore.ts';
import { doNothing } from '../../core/runtime/builtins.ts';
import { formatMember, SELF, type Key, type Step } from '../../core/selection/pattern.ts';
import { behindStandIn } from '../../core/values/stand-ins.ts';
import * as refusals from './refusals.ts';
import { SpiedFunction } from './spied-function.ts';

/** The spies of one mock: on a single function, or on the functions of a module. Nothing real is changed. */
export class SpySet implements Real, Patches, Restorable {
  readonly patches: Patches = this;
  readonly isShared = false;
  target!: object;
  isRestored = false;
  /** The function or the namespace. */
  readonly #source: object;
  readonly #functions: ReadonlyMap<Key, Function>;
  /** A function that has several names is one member, under the first. */
  readonly #firstNames = new Map<Function, Key>();
  readonly #spies = new Map<Key, SpiedFunction>();
  #double!: Double;

  constructor(source: object, functions: ReadonlyMap<Key, Function>) {
    this.#source = source;
    this.#functions = functions;
    for (const [key, fn] of functions) if (!this.#firstNames.has(fn)) this.#firstNames.set(fn, key);
  }

  install(double: Double): void {
    this.#double = double;
    for (const [fn, key] of this.#firstNames) this.#spies.set(key, new SpiedFunction(double.member(key), fn));
    this.target = this.#spies.get(SELF)?.standIn ?? this.#namespace();
    for (const spy of this.#spies.values()) startSpying(spy);
    restoreLater(this);
  }

  original(key: Key): PropertyDescriptor | undefined {
    const spy = this.#spies.get(key);
    const value = spy ? underneathOf(spy) : this.#functions.get(key);
    return value && { value };
  }

  memberKeyOf(key: Key): Key {
    const fn = this.#functions.get(key);
    return fn ? this.#firstNames.get(fn)! : key;
  }

  covers(real: unknown): boolean {
    return real === this.target || behindStandIn(real) === this.#source;
  }

  prepare(step: Step): () => void {
    if (this.isRestored) throw refusals.alreadyRestored(this.#label(step.key));
    this.#requireCall(step);
    return doNothing;
  }

  refresh(): void {
    // Every use asks the mock, so there is nothing to carry anywhere.
  }

  requireWatched(step: Step): void {
    this.#requireCall(step);
    const { key } = step;
    if (this.isRestored || key === SELF) return;
    if (behindStandIn(tryRead(this.#source, key)) !== this.#functions.get(key))
      throw refusals.exportReplaced(this.#label(key));
  }

  fileWithCopyOf(key: Key): string | undefined {
    const fn = this.#functions.get(key);
    return fn && fileWithSilentCopy(fn);
  }

  restore(): void {
    this.isRestored = true;
    markRestored(this);
    for (const spy of this.#spies.values()) {
      spy.isOn = false;
      stopSpying(spy);
    }
  }

  /** The module as transformed code sees it. */
  #namespace(): object {
    const namespace = {};
    for (const key of Object.keys(this.#source)) {
      const spy = this.#spies.get(this.memberKeyOf(key));
      const get = (): unknown => spy?.standIn ?? Reflect.get(this.#source, key);
      Object.defineProperty(namespace, key, { get, enumerable: true });
    }
    return namespace;
  }

  #requireCall({ key, kind }: Step): void {
    if (!this.#spies.has(key)) {
      throw this.#spies.has(SELF)
        ? refusals.memberOfFunction(this.#label(key))
        : refusals.notSpiedExport(this.#label(key), tryRead(this.#source, key));
    }
    if (kind !== 'call') throw refusals.notACall(this.#label(key), key);
  }

  #label(key: Key): string {
    return this.#double.label + formatMember(key);
  }
}
