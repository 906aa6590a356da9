import { createDoubleProxy } from '../doubles/double-proxy.ts';
import { createMethodProxy } from '../doubles/method-proxy.ts';
import { currentAdapter } from '../engine/choice.ts';
import { Double, type Member, type Proxies } from '../model/double.ts';
import type { MockState, Mode } from '../model/mock-state.ts';
import type { Real } from '../model/real.ts';
import { misuse } from '../runtime/errors.ts';
import { standing } from '../runtime/guard.ts';
import { latestOrder, nextOrder } from '../runtime/order.ts';
import { currentScope, type Obligation } from '../runtime/scope.ts';
import type { Options } from './options.ts';
import { clearCalls, forgetArrangements, partOf, type Part } from './starting-over.ts';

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

  constructor(options: Options, defaultName: string, real?: Real, defaultMode?: Mode) {
    const scope = currentScope();
    const mode =
      options.unarranged ?? defaultMode ?? (scope?.guard ?? standing.guard)?.unarranged ?? 'ignore';
    if (mode === 'original' && !real) {
      throw misuse(
        "unarranged: 'original' needs real code to run, and this mock has none.",
        'Use mock(Class, options), spyOn(object) or allInstances(Class).',
      );
    }
    if (real?.patches && options.unknownMembers !== undefined && options.unknownMembers !== 'absent') {
      throw misuse(
        `unknownMembers: '${options.unknownMembers}' cannot work on a real object, where no patch sees a name that it lacks.`,
        'Leave the option out, or use mock(Class, options).',
      );
    }
    if (options.properties && (mode === 'original' || real?.patches)) {
      throw misuse(
        'The properties option cannot work where real code runs, which has its own.',
        'Leave the option out, or give starting values in props.',
      );
    }
    if (options.distinct && real?.patches) {
      throw misuse(
        'The distinct option cannot work on a real object, which keeps its own keys.',
        'Leave the option out.',
      );
    }
    if (options.nested && real?.patches) {
      throw misuse(
        'The nested option cannot work on a real object, where no patch sees a name that it lacks.',
        'Leave the option out, or use mock(Class, options).',
      );
    }
    const mock: MockState = {
      name: options.name ?? defaultName,
      adapter: options.adapter ?? currentAdapter(),
      unknownMembers: options.unknownMembers ?? 'function',
      properties: options.properties?.map(key => (typeof key === 'number' ? String(key) : key)),
      isNested: options.nested === true,
      core: this,
      hasQueued: false,
      scope,
      madeAt: nextOrder(),
      since: latestOrder(),
      arrangements: [],
      unexpectedCalls: [],
    };
    this.#options = options.distinct
      ? { ...options, props: { ...options.props, mockIdentity: Symbol(mock.name) } }
      : options;
    this.double = new Double(mock, PROXIES, mode, real);
  }

  /** A name that the user gave stays. */
  suggestName(name: string): void {
    if (this.#options.name === undefined && name !== '') this.double.mock.name = name;
  }

  /** Gives the properties their starting values, or only those among these members. */
  storeProps(among?: readonly Member[]): this {
    const { props } = this.#options;
    for (const key of props ? Reflect.ownKeys(props) : []) {
      const member = this.double.member(key);
      if (!among || among.includes(member)) member.store(props![key], undefined, props![key] === undefined);
    }
    return this;
  }

  obligations(): Obligation[] {
    const { unexpectedCalls, arrival, arrangements } = this.double.mock;
    return [...unexpectedCalls, ...(arrival ? [arrival] : []), ...arrangements];
  }

  clearCalls(selector: unknown): void {
    const part = partOf(this.double, selector, 'clearCalls');
    tellingTheTest(() => this.#clear(part));
  }

  reset(selector: unknown): void {
    const part = partOf(this.double, selector, 'reset');
    const { mock, real } = this.double;
    tellingTheTest(() => {
      this.#clear(part);
      forgetArrangements(part);
    });
    mock.arrangements = mock.arrangements.filter(({ withdrawn }) => !withdrawn);
    this.storeProps(part.members);
    real?.patches?.refresh();
  }

  #clear(part: Part): void {
    clearCalls(part);
    // An unexpected call goes with its record. This only lets go of them sooner.
    if (part.doubles[0] === this.double)
      Object.assign(this.double.mock, { unexpectedCalls: [], since: nextOrder() });
  }
}

function tellingTheTest(clear: () => void): void {
  const aroundClear = currentScope()?.aroundClear;
  if (aroundClear) aroundClear(clear);
  else clear();
}
