import type { ts } from 'ts-morph';
import type { Engine, SourceName } from './result.ts';

// What a source reads from the old code. Nothing here knows how the new code is spelt.

/** Gives the pieces that new code is made of. */
export interface Printer {
  /** The node's text, with the edits inside it. */
  text(node: ts.Node): string;
  slice(start: number, end: number): string;
  /** The local name of one of the library's exports. */
  name(exported: string): string;
  quote(text: string): string;
  /** An arrow function, with the file's way of writing one parameter. */
  arrow(parameter: string, body: string): string;
  /** What an index needs to be taken as present: `!` or nothing. */
  readonly present: string;
}

export type Code = (out: Printer) => string;

/** Why something is not converted. */
export interface Problem {
  readonly node: ts.Node;
  readonly reason: string;
  readonly remedy: string;
  /** It will not go away, so the mock's other problems are not worth listing. */
  readonly isLasting?: boolean;
}

/** One expected argument. */
export interface Argument {
  readonly node: ts.Expression;
  readonly code: Code;
  /** `anything` accepts every value, and `undefined` at least that one. Both would match an omitted argument. */
  readonly accepts?: 'anything' | 'undefined' | undefined;
  /** `code` is a value as it stands, and no matcher. */
  readonly isValue?: boolean;
  /** The value that `code` hands to the matcher `by`. */
  readonly compared?: { readonly by: string; readonly node: ts.Expression; readonly code: Code } | undefined;
}

/** The arguments that a call must have. */
export interface Arguments {
  readonly items: readonly Argument[];
  /** `exact`: these and no more. `leading`: these, and any more. `lenient`: the same, and they may be missing. */
  readonly arity: 'exact' | 'leading' | 'lenient';
  /** `f(1, undefined)` may pass for `f(1)`, so no `arg.omitted()` is needed. */
  readonly allowsUndefinedAfter?: boolean;
  /** Leading arguments may be written as all there are, since a run shows where that is too strict. */
  readonly mayBeAll?: boolean;
}

/** One method of an arrangement, such as `returns`. */
export interface Answer {
  readonly name: string;
  readonly args?: Code | undefined;
  /** The one argument, where it is the old code's own. */
  readonly value?: ts.Expression | undefined;
  /** It means the same only for a method that takes one function. */
  readonly needsOneCallback?: boolean;
  /** The old call, whose line break is kept. */
  readonly from?: ts.CallExpression | undefined;
}

export type Count = number | 'some' | Code;

export interface Arrange {
  readonly kind: 'arrange';
  readonly args?: Arguments | undefined;
  answers: readonly Answer[];
  /** The index of the one call that it answers. */
  readonly place?: number;
  rank?: 'once' | 'queued' | 'default' | undefined;
}

export interface Verify {
  readonly kind: 'verify';
  readonly args?: Arguments | undefined;
  /** Or the place of the one call that is checked. */
  readonly count: Count | { readonly nth: Code };
  readonly onlyIfCalled?: boolean;
  /** The member must have had just this one call. */
  readonly isOnly?: boolean;
  readonly because?: ts.Expression | undefined;
}

/** An expression over the recorded calls. */
export interface Inspect {
  readonly kind: 'inspect';
  readonly args?: Arguments | undefined;
  readonly write: (calls: string, out: Printer) => string;
}

export interface StartOver {
  readonly kind: 'clear' | 'reset' | 'restore';
  /** Only these members of the mock. */
  members?: readonly string[];
  /** Paths from the double to other doubles that start over with it. */
  nested?: readonly (readonly string[])[];
}

export type Action = Arrange | Verify | Inspect | StartOver | { readonly kind: 'instance' | 'nothing' };

/** One thing that is done with one mock. */
export interface Step {
  readonly subject: ts.Expression;
  /** What the subject is: a whole mock, a mocked function, or a mocked property. */
  readonly level: 'mock' | 'function' | 'property';
  readonly action: Action;
  /** The property of a whole mock that is meant, where no access names it. */
  readonly property?: string;
  /** The old call around the selected one, whose line breaks are kept. */
  readonly frame?: ts.CallExpression;
}

/** An expression of the old library, which is replaced as a whole. */
export interface Use {
  readonly node: ts.Expression;
  steps: readonly Step[];
  readonly inOrder?: boolean;
  /** Its names are common ones, so it counts only if its subject is known to be a mock. */
  readonly isTentative?: boolean;
  readonly alsoReplaced?: readonly { readonly node: ts.Node; readonly code: Code }[];
  readonly checksNothing?: Problem | undefined;
  problem?: Problem | undefined;
}

/** An expression that makes a mock, with what is chained to it. */
export interface Creation {
  readonly source: SourceName;
  readonly engine: Engine;
  readonly node: ts.Expression;
  shape: 'object' | 'function' | 'patch';
  /** The class that is mocked, or the real object that is patched. */
  of?: ts.Expression | undefined;
  type?: Code | undefined;
  patched?: { readonly name: string; readonly node: ts.Expression; readonly isProperty: boolean } | undefined;
  /** It makes nothing, and only names this method of a double. */
  alias?: string;
  readonly options: { unarranged?: Code; properties?: string[]; props?: Code };
  /** The literal that gives its starting values. */
  readonly partial?: ts.ObjectLiteralExpression | undefined;
  /** Arrangements to make at once, on the mock itself or on one member. */
  readonly setup: { readonly member?: string; readonly action: Arrange }[];
  /** Its members are mocks too, of types that are not known. */
  readonly isDeep?: boolean;
  /** What is not arranged gives `undefined`, and it has nothing that the real one does not declare. */
  readonly isStub?: boolean;
  /** It patches all members of a real object. */
  readonly isSpy?: boolean;
  /** The old mocks that it replaces, where functions in a literal become its members. */
  readonly standsFor?: readonly ts.Expression[];
  /** The creation that it is converted with, being a part of it. */
  readonly partOf?: ts.Expression;
  /** The sandbox that it belongs to. */
  readonly sandbox?: ts.Node | undefined;
  problem?: Problem | undefined;
}

/** A type of the old library. */
export interface OldType {
  readonly node: ts.TypeNode;
  readonly level: 'mock' | 'function';
  /** The mocked type, if the old one says it. */
  readonly plain: Code | undefined;
  readonly argument?: ts.TypeNode | undefined;
}

/** Something that clears, resets or restores all mocks of a library or a sandbox. */
export interface Sweep {
  readonly node: ts.CallExpression;
  readonly kinds: readonly StartOver['kind'][];
  /** A reset that leaves the calls, which none does here. */
  readonly keepsCalls?: boolean;
  readonly sandbox?: ts.Node | undefined;
}

/** All that one library does in the project. */
export interface Reading {
  readonly creations: Creation[];
  readonly uses: Use[];
  readonly types: OldType[];
  readonly sweeps: Sweep[];
  /** Calls that give back their argument, with another type. */
  readonly casts: Set<ts.Node>;
  /** Calls that mock a module. */
  readonly moduleMocks: ts.CallExpression[];
  readonly stays: Problem[];
  /** What concerns `all` mocks, or those that are `handedOn`, in a way that has no new spelling. */
  readonly strays: { readonly node: ts.Node; readonly what: string; readonly reach: 'all' | 'handedOn' }[];
}

export function emptyReading(): Reading {
  return {
    creations: [],
    uses: [],
    types: [],
    sweeps: [],
    casts: new Set(),
    moduleMocks: [],
    stays: [],
    strays: [],
  };
}

/** Thrown by a reader that meets what it cannot put into other words. */
export class Unconvertible extends Error {
  readonly problem: Problem;

  constructor(node: ts.Node, reason: string, remedy: string) {
    super(reason);
    this.problem = { node, reason, remedy };
  }
}

/** The result of `read`, or what `otherwise` makes of the reason that there is none. */
export function attempt<T>(read: () => T, otherwise: (problem: Problem) => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unconvertible) return otherwise(error.problem);
    throw error;
  }
}
