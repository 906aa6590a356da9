import type { Unarranged } from '../contracts/mock.ts';
import { createDoubleFace } from '../doubles/double-face.ts';
import { createMethodFace } from '../doubles/method-face.ts';
import { currentAdapter } from '../engine/choice.ts';
import { bind, channelsOf, doublesUnder, membersUnder } from '../model/children.ts';
import { Double, type Family, type Subject } from '../model/double.ts';
import { store } from '../model/stored.ts';
import { misuse } from '../runtime/errors.ts';
import { currentScope, type Obligation } from '../runtime/scope.ts';
import type { Options } from './options.ts';

const FACES: Family['faces'] = { ofDouble: createDoubleFace, ofMethod: createMethodFace };

/** What a mock holds outside itself: patches, or a place in the queue of `nextInstance`. */
export interface Hold {
  restore(): void;
  readonly constructorArgs?: unknown[] | undefined;
}

/** The state of one mock, which a `SemanticMock` shares with the mock that it is given. */
export class MockCore {
  readonly double: Double;
  hold: Hold | undefined = undefined;
  /** What `instance` gives, where that is not the double's face. */
  instance: object | undefined = undefined;
  readonly #options: Options;

  constructor(options: Options, defaultName: string, subject?: Subject, defaultMode: Unarranged = 'ignore') {
    const mode = options.unarranged ?? defaultMode;
    if (mode === 'original' && !subject) {
      throw misuse(
        "unarranged: 'original' needs real code to run, and this mock has none.",
        'Use mock(Class, options), spyOn(object) or allInstances(Class).',
      );
    }
    const family: Family = {
      name: options.name ?? defaultName,
      adapter: options.adapter ?? currentAdapter(),
      scope: currentScope(),
      plans: [],
      unexpectedCalls: [],
      faces: FACES,
    };
    this.#options = options;
    this.double = new Double(family, mode, subject);
  }

  /** A name that the user gave stays. */
  suggestName(name: string): void {
    if (this.#options.name === undefined && name !== '') this.double.family.name = name;
  }

  storeProps(): this {
    const { props } = this.#options;
    for (const key of props ? Reflect.ownKeys(props) : []) {
      store(this.double.member(key), props![key], undefined, props![key] === undefined);
    }
    return this;
  }

  obligations(): Obligation[] {
    const { unexpectedCalls, arrival, plans } = this.double.family;
    return [...unexpectedCalls, ...(arrival ? [arrival] : []), ...plans.filter(({ order }) => order > 0)];
  }

  clearCalls(): void {
    for (const member of membersUnder(this.double)) {
      member.tentativeReads = undefined;
      for (const channel of channelsOf(member)) channel.clear();
    }
    this.double.family.unexpectedCalls = [];
  }

  reset(): void {
    this.clearCalls();
    for (const double of doublesUnder(this.double)) double.listeners = undefined;
    for (const member of membersUnder(this.double)) {
      member.stored = undefined;
      member.storedByReceiver = undefined;
      for (const channel of channelsOf(member)) {
        channel.bindings = [];
        channel.subscribers = undefined;
        channel.spy?.clearStubs();
      }
    }
    const { family } = this.double;
    for (const plan of family.plans) plan.withdrawn = plan.order > 0;
    family.plans = family.plans.filter(({ withdrawn }) => !withdrawn);
    for (const plan of family.plans) bind(this.double, plan);
    this.storeProps();
  }
}
