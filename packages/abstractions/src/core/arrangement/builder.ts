import type { MockEvent } from '../../contracts/events.ts';
import { eventOf } from '../events/event.ts';
import { IGNORES, type Arrangement, type Effect } from '../model/arrangement.ts';
import type { Double } from '../model/double.ts';
import { entryPoints, requireFunction } from '../runtime/boundary.ts';
import { isObject } from '../runtime/builtins.ts';
import { requireCount } from '../runtime/count.ts';
import { misuse } from '../runtime/errors.ts';
import type { AccessKind } from '../selection/pattern.ts';
import { Matcher } from '../values/known-objects.ts';
import { isA } from '../values/view.ts';
import { Sequence } from './sequence.ts';

/** What `when` was called on. */
export interface Handle {
  readonly instance: unknown;
}

/** What `when` returns. The `Arrangement` contract holds its types and its documentation. */
export class ArrangementBuilder {
  readonly #double: Double;
  readonly #arrangement: Arrangement;
  readonly #sequence: Sequence;
  readonly #unpatch: () => void;
  readonly #handle: Handle;

  constructor(double: Double, arrangement: Arrangement, unpatch: () => void, handle: Handle) {
    this.#double = double;
    this.#arrangement = arrangement;
    this.#sequence = new Sequence(arrangement);
    this.#unpatch = unpatch;
    this.#handle = handle;
  }

  get instance(): unknown {
    return this.#handle.instance;
  }

  returns(...values: unknown[]): this {
    return this.#change(() => this.#addValues('returns', values));
  }

  resolves(...values: unknown[]): this {
    return this.#change(() => this.#addValues('resolves', values));
  }

  returnsThis(): this {
    return this.#change(() => {
      if (this.#selectedKind === 'write') {
        throw misuse(
          'A write has no result that could be its receiver.',
          'To accept the write, use ignores().',
        );
      }
      this.#sequence.add({ kind: 'calls', shorthand: 'returnsThis', args: [] });
    });
  }

  returnsCallback(...args: unknown[]): this {
    return this.#change(() => {
      if (this.#selectedKind !== 'call') {
        throw misuse(
          `returnsCallback needs a call, but ${this.#arrangement.label} is a ${this.#selectedKind}.`,
          'Select the call that takes the callback: when(m => anyCall(m.transaction)).returnsCallback(tx).',
        );
      }
      refuseMatchers('returnsCallback', args);
      this.#sequence.add({ kind: 'calls', shorthand: 'returnsCallback', args });
    });
  }

  throws(error: unknown): this {
    return this.#change(() => this.#addValues('throws', [error]));
  }

  rejects(error: unknown): this {
    return this.#change(() => {
      if (this.#selectedKind === 'write') {
        throw misuse(
          'A write has no result that could reject.',
          'To make the write fail, use throws(error).',
        );
      }
      this.#addValues('rejects', [error]);
    });
  }

  calls(answer: unknown): this {
    return this.#change(() => {
      requireFunction(answer, 'calls', 'calls(id => users.get(id))');
      this.#sequence.add({ kind: 'calls', value: answer });
    });
  }

  callsOriginal(): this {
    return this.#change(() => {
      const { pattern, label } = this.#arrangement;
      if (pattern.length > 1 || !this.#double.real?.original(pattern[0]!.key)) {
        throw misuse(
          `${label} has no original to call.`,
          'callsOriginal needs a member of a real object or a class: use spyOn, allInstances or mock(Class).',
        );
      }
      this.#sequence.add({ kind: 'callsOriginal' });
    });
  }

  ignores(): this {
    return this.#change(() => this.#sequence.add(IGNORES));
  }

  does(run: unknown): this {
    return this.#change(() => {
      requireFunction(run, 'does', 'does(user => saved.push(user))');
      this.#addEffect({ kind: 'does', run });
    });
  }

  callsBack(...args: unknown[]): this {
    return this.#change(() => this.#addEffect({ kind: 'callsBack', args }));
  }

  emits(source: unknown, ...args: unknown[]): this {
    return this.#change(() => {
      const event = isEvent(source) ? source : eventOf(this.#double, source, 'emits');
      this.#addEffect({ kind: 'emits', emit: () => event.emit(...args) });
    });
  }

  times(count: unknown): this {
    return this.#change(() => {
      requireCount(count, 'times');
      if (count === 0) {
        throw misuse(
          'An arrangement with times(0) would never apply, and checks nothing.',
          'To check that a call does not happen, use verify(selector, times.never).',
        );
      }
      this.#sequence.limitTo(count);
    });
  }

  once(): this {
    return this.times(1);
  }

  queued(): this {
    return this.#change(() => {
      this.#sequence.limitTo(Math.max(1, this.#arrangement.answers.length));
      this.#arrangement.isQueued = this.#double.mock.hasQueued = true;
    });
  }

  get #selectedKind(): AccessKind {
    return this.#arrangement.pattern.at(-1)!.kind;
  }

  /** A misuse takes back the whole of a fresh arrangement, which would otherwise hide the earlier ones. */
  #change(change: () => void): this {
    try {
      change();
      this.#double.real?.patches?.refresh(this.#arrangement);
      return this;
    } catch (error) {
      if (this.#arrangement.uses === 0) {
        this.#arrangement.withdrawn = true;
        this.#unpatch();
      }
      throw error;
    }
  }

  #addValues(kind: 'returns' | 'resolves' | 'throws' | 'rejects', values: unknown[]): void {
    refuseMatchers(kind, values);
    this.#sequence.add(...(values.length === 0 ? [undefined] : values).map(value => ({ kind, value })));
  }

  #addEffect(effect: Effect): void {
    (this.#arrangement.effects ??= []).push(effect);
  }
}

entryPoints(ArrangementBuilder.prototype);

function refuseMatchers(apiName: string, values: readonly unknown[]): void {
  for (const value of values) {
    if (!isA(value, Matcher)) continue;
    throw misuse(
      `${apiName} was given the matcher ${value.describe()}.`,
      'Matchers belong in the selector. Answer with a real value.',
    );
  }
}

function isEvent(value: unknown): value is MockEvent {
  return isObject(value) && 'emitAsync' in value && 'emit' in value;
}
