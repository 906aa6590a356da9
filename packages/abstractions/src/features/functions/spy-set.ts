import type { Restorable } from '../../core/mock/core.ts';
import { blindSpot, type BlindSpot } from '../../core/model/blind-spot.ts';
import type { Double } from '../../core/model/double.ts';
import type { Patches, Real } from '../../core/model/real.ts';
import { doNothing } from '../../core/runtime/builtins.ts';
import { at } from '../../core/runtime/lookup.ts';
import { formatMember, SELF, type Key, type Step } from '../../core/selection/pattern.ts';
import { entryIdOf } from '../../core/source/text.ts';
import { behindStandIn } from '../../core/values/stand-ins.ts';
import { fileThatKept, startSpying, stopSpying, underneathOf } from '../patching/call-sites.ts';
import { markRestored, restoreLater } from '../patching/restore.ts';
import { fileNotRewritten } from '../patching/set-up.ts';
import { leadToSpies, spiedFunctionOf } from './components.ts';
import { runAsAnswer } from './own-answer.ts';
import { SpiedFunction } from './spied-function.ts';
import * as refusals from './refusals.ts';

/** The spies of one mock: on a single function, or on the functions of a module. */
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
  readonly #undoings: (() => void)[] = [];
  #double!: Double;

  constructor(source: object, functions: ReadonlyMap<Key, Function>) {
    this.#source = source;
    this.#functions = functions;
    for (const [key, fn] of functions) if (!this.#firstNames.has(fn)) this.#firstNames.set(fn, key);
  }

  install(double: Double): void {
    this.#double = double;
    try {
      for (const key of this.#functions.keys())
        this.#undoings.push(leadToSpies(this.#valueAt(key), this.#label(key)));
    } catch (error) {
      this.restore();
      throw error;
    }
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

  runAnswer(key: Key, args: readonly unknown[], run: () => unknown): unknown {
    const spy = this.#spies.get(key);
    return spy ? runAsAnswer({ spy, args }, run) : run();
  }

  prepare(step: Step): () => void {
    if (this.isRestored) throw refusals.alreadyRestored(this.#label(step.key));
    if (!this.#isSpiedCall(step)) throw this.#notSpied(step.key);
    return doNothing;
  }

  refresh(): void {
    // Every use asks the mock, so there is nothing to carry anywhere.
  }

  blindSpots(step: Step): BlindSpot[] {
    const { key } = step;
    if (!this.#isSpiedCall(step)) return [blindSpot(() => this.#notSpied(key))];
    const fn = this.#functions.get(key)!;
    const isReplaced = !this.isRestored && spiedFunctionOf(this.#valueAt(key)) !== fn;
    if (isReplaced) return [blindSpot(() => refusals.exportReplaced(this.#label(key)))];
    // A function that tells of its own runs needs no guess.
    if (entryIdOf(fn) !== undefined) return [];
    const fault = fileNotRewritten(fn);
    if (fault) return [refusals.fileWasMissed(this.#label(key), fault)];
    const file = fileThatKept(fn);
    return file === undefined ? [] : [refusals.copyWasKept(this.#label(key), file)];
  }

  restore(): void {
    this.isRestored = true;
    markRestored(this);
    for (const undo of this.#undoings.splice(0)) undo();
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

  #valueAt(key: Key): unknown {
    return key === SELF ? this.#source : at(this.#source, key);
  }

  #isSpiedCall({ key, kind }: Step): boolean {
    return kind === 'call' && this.#spies.has(key);
  }

  #notSpied(key: Key): Error {
    const label = this.#label(key);
    if (this.#spies.has(key)) return refusals.notACall(label, key);
    return this.#functions.size === 1 && this.#spies.has(SELF)
      ? refusals.memberOfFunction(label)
      : refusals.notSpiedExport(label, at(this.#source, key));
  }

  #label(key: Key): string {
    return this.#double.label + formatMember(key);
  }
}
