/** A program is plain data, which the model and the library each run in their own way. */
export interface Program {
  /** The mode of each mock. */
  modes: Record<MockName, 'ignore' | 'throw' | 'fallback'>;
  steps: Step[];
}

/** `Shape` mocks an interface. `Real` mocks a class, whose `save` is `async`. */
export type MockName = 'Shape' | 'Real';
type Method = 'find' | 'save';
type Property = 'title' | 'size';

export const STARTING_VALUES = { title: 'start', size: 0 };

export type Value = undefined | null | number | string | number[] | { id: number; note?: undefined };

export type Expected =
  | { is: 'equal' | 'not'; value: Value }
  | { is: 'oneOf'; values: Value[] }
  | { is: 'like' | 'idNot'; id: number }
  | { is: 'any' | 'text' | 'number' | 'passed' | 'omitted' };

export type Pattern = { mock: MockName } & (
  | {
      kind: 'call';
      member: Method;
      args: Expected[] | 'any' | 'firstIsOne';
      isLeading?: true;
      isByName?: true;
    }
  | { kind: 'write'; member: Property; args: [Expected] }
  | { kind: 'read'; member: Property; args: [] }
);

export type Use = { mock: MockName } & (
  | { kind: 'call'; member: Method; args: Value[] }
  | { kind: 'write'; member: Property; args: [Value] }
  | { kind: 'read'; member: Property; args: [] }
);

export type Answer =
  | { by: 'returns' | 'resolves'; values: [Value, ...Value[]] }
  | { by: 'throws' | 'rejects'; value: Value }
  | { by: 'calls' | 'callsOriginal' | 'ignores' };

export interface Arrange {
  pattern: Pattern;
  answers: Answer[];
  limit: number | undefined;
  /** Made inside `byDefault`, or not. */
  rank: 'ordinary' | 'default';
  isQueued: boolean;
  /** An effect: another use, from inside the answer. It is left out where it would nest a second time. */
  nested: Use | undefined;
}

export type Count =
  | { of: 'default' | 'never' | 'once' | 'only' }
  | { of: 'number' | 'exactly' | 'atLeast' | 'atMost'; n: number }
  | { of: 'between'; n: number; more: number };

export interface Check {
  pattern: Pattern;
  count: Count;
  because: string | undefined;
}

export type Step =
  | ({ do: 'arrange' } & Arrange)
  | { do: 'use'; use: Use }
  | { do: 'verify'; check: Check }
  | { do: 'inOrder'; checks: Check[] }
  | { do: 'calls'; pattern: Pattern }
  | { do: 'verifyNoOtherCalls' | 'verifyAll' | 'clearCalls' | 'reset'; mock: MockName }
  | { do: 'verifyNth'; n: number; pattern: Pattern }
  | { do: 'engineClearsOne' | 'clearsOne' | 'resetsOne'; pattern: Pattern }
  | { do: 'engineClears' | 'engineResets' };

/** What a step, or a use inside it, was seen to do. */
export type Observation =
  | { type: 'returned' | 'threw' | 'resolved' | 'rejected'; value: unknown }
  | { type: 'VerificationError' | 'UnexpectedCallError' | 'MockUsageError'; value: string };
