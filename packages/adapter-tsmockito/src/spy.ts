import { MockUsageError, type Spy } from '@semantic-mocking/abstractions';

/** A method of a ts-mockito mock. Calling it names a call for `when` or `verify`. */
export type Member = (...args: unknown[]) => unknown;

/** What the adapter uses of ts-mockito. */
export interface Mockito {
  mock(): unknown;
  instance(mock: unknown): unknown;
  when(call: unknown): { thenReturn(value: unknown): unknown };
  anything(): unknown;
  capture(member: Member): { byCallIndex(index: number): unknown[] };
  reset(mock: unknown): void;
  resetCalls(mock: unknown): void;
}

/** Names that ts-mockito or its fork cannot mock, besides those that every object or function has. */
const RESERVED = /^(?:then|catch|Symbol\(.*|__tsmockito.*)$/;

/** What `when` calls a member with, when it was given the member and not a call of it. */
const PROPERTY_REQUEST = '__tsMockitoGetInfo';

const { apply } = Reflect;
const UNSTUBBED = Symbol('unstubbed');

/**
 * ts-mockito gives `null` for an unstubbed call, and has no stub for any number of arguments. So before a
 * user names a call, which may become a stub that gives `null`, a catch-all for that number goes underneath.
 */
export function mockitoSpy(mockito: Mockito, name: string, answer: Spy['fn']): Spy<Member> {
  // One mock for each member lets its calls be reset alone. It gets no class, whose source ts-mockito would parse.
  const mock = mockito.mock() as Record<string, Member>;
  // The key is what ts-mockito's failures call the member.
  const key = name in Function.prototype || RESERVED.test(name) ? `mock ${name}` : name;
  /** A second member, stubbed to give `true` until a reset drops every stub of the mock. */
  const hasStubs = key === 'hasStubs' ? 'isStubbed' : 'hasStubs';
  const member = mock[key]!;
  const instance = mockito.instance(mock) as Record<string, Member>;
  const engineFn = instance[key]!;
  let catchAlls: Set<number> | undefined;
  let mostCalls = 0;

  const hasCatchAll = (arity: number): boolean => {
    if (catchAlls && !instance[hasStubs]!()) catchAlls = undefined;
    return catchAlls?.has(arity) ?? false;
  };

  function native(...args: unknown[]): unknown {
    if (args[0] === PROPERTY_REQUEST) throw cannotReplaceProperty(name);
    if (!hasCatchAll(args.length)) {
      if (!catchAlls) mockito.when(mock[hasStubs]!()).thenReturn(true);
      mockito.when(member(...args.map(() => mockito.anything()))).thenReturn(UNSTUBBED);
      (catchAlls ??= new Set()).add(args.length);
    }
    return member(...args);
  }

  return {
    fn(...args) {
      mostCalls++;
      const result: unknown = apply(engineFn, undefined, args);
      const isUnstubbed = result === UNSTUBBED || (result === null && !hasCatchAll(args.length));
      return isUnstubbed ? apply(answer, this, args) : result;
    },
    // With the mock's own properties, the member also serves `reset` and `resetCalls`.
    native: Object.assign(native, mock),
    clearStubs: () => mockito.reset(mock),
    calls() {
      const captor = mockito.capture(member);
      const calls: unknown[][] = [];
      try {
        while (calls.length < mostCalls) calls.push(captor.byCallIndex(calls.length));
      } catch {
        // A captor tells its length only by throwing. That happens once after each reset.
        mostCalls = calls.length;
      }
      return calls;
    },
    clearCalls() {
      mockito.resetCalls(mock);
      mostCalls = 0;
    },
  };
}

function cannotReplaceProperty(name: string): Error {
  return new MockUsageError(
    `ts-mockito's when got ${name} itself, which stubs a property, but the native mock only answers calls.\n\n` +
      'Name a call: when(native(instance.method)(anything())).',
  );
}
