import type { Unarranged } from '../contracts/mock.ts';
import { createDoubleProxy } from '../doubles/double-proxy.ts';
import { createMethodProxy } from '../doubles/method-proxy.ts';
import { currentAdapter } from '../engine/choice.ts';
import { arrangeStep, channelsOf, doublesUnder, membersUnder } from '../model/children.ts';
import { Double, type Proxies } from '../model/double.ts';
import type { MockState } from '../model/mock-state.ts';
import type { Real } from '../model/real.ts';
import { misuse } from '../runtime/errors.ts';
import { nextOrder } from '../runtime/order.ts';
import { currentScope, type Obligation } from '../runtime/scope.ts';
import type { Options } from './options.ts';

const PROXIES: Proxies = { ofDouble: createDoubleProxy, ofMethod: createMethodProxy };

/** What a mock holds outside itself: patches, or a place in the queue of `nextInstance`. */
export interface Restorable {
  restore(): void;
  readonly constructorArgs?: unknown[] | undefined;
}

/** The state of one mock, which a `SemanticMock` shares with the mock that it is given. */
export class MockCore {
  readonly double: Double;
  restorable: Restorable | undefined = undefined;
  /** What `instance` gives, where that is not the double's instance. */
  instance: object | undefined = undefined;
  readonly #options: Options;

  constructor(options: Options, defaultName: string, real?: Real, defaultMode: Unarranged = 'ignore') {
    const mode = options.unarranged ?? defaultMode;
    if (mode === 'original' && !real) {
      throw misuse(
        "unarranged: 'original' needs real code to run, and this mock has none.",
        'Use mock(Class, options), spyOn(object) or allInstances(Class).',
      );
    }
    const mock: MockState = {
      name: options.name ?? defaultName,
      adapter: options.adapter ?? currentAdapter(),
      scope: currentScope(),
      arrangements: [],
      unexpectedCalls: [],
    };
    this.#options = options;
    this.double = new Double(mock, PROXIES, mode, real);
  }

  /** A name that the user gave stays. */
  suggestName(name: string): void {
    if (this.#options.name === undefined && name !== '') this.double.mock.name = name;
  }

  storeProps(): this {
    const { props } = this.#options;
    for (const key of props ? Reflect.ownKeys(props) : []) {
      this.double.member(key).store(props![key], undefined, props![key] === undefined);
    }
    return this;
  }

  obligations(): Obligation[] {
    const { unexpectedCalls, arrival, arrangements } = this.double.mock;
    return [
      ...unexpectedCalls,
      ...(arrival ? [arrival] : []),
      ...arrangements.filter(({ order }) => order > 0),
    ];
  }

  clearCalls(): void {
    for (const member of membersUnder(this.double)) {
      member.tentativeReads = undefined;
      member.unseenUses = undefined;
      for (const channel of channelsOf(member)) channel.clear();
    }
    for (const { origin } of doublesUnder(this.double)) if (origin) origin.since = nextOrder();
    this.double.mock.unexpectedCalls = [];
  }

  reset(): void {
    this.clearCalls();
    for (const double of doublesUnder(this.double)) {
      double.listeners = undefined;
      double.underneath = undefined;
      double.origin?.links.clear();
      if (double.origin && double.mode === 'deep') double.setCallable(true);
    }
    for (const member of membersUnder(this.double)) {
      member.values = undefined;
      for (const channel of channelsOf(member)) {
        channel.arrangedSteps = [];
        channel.subscribers = undefined;
        channel.clearedResults?.forgetRealOnes();
        channel.spy?.clearStubs();
      }
    }
    const { mock } = this.double;
    for (const arrangement of mock.arrangements) arrangement.withdrawn = arrangement.order > 0;
    mock.arrangements = mock.arrangements.filter(({ withdrawn }) => !withdrawn);
    for (const arrangement of mock.arrangements) arrangeStep(this.double, arrangement);
    this.storeProps();
    this.double.real?.patches?.refresh();
  }
}
