/** Where a value comes from: the result of a call, or one of these. */
export type Root =
  | Call
  | 'this'
  | 'super'
  | 'parameter'
  /** A variable from outside the function. The path starts with its name. */
  | 'outer'
  /** The path starts with its text. */
  | 'literal'
  /** An object that the function has made itself. */
  | 'made'
  /** A function that is written inside this one, and traced as a part of it. */
  | 'function'
  | 'iterator'
  | 'promise'
  | 'asyncFunction'
  | 'unknown';

export type Path = readonly string[];

/** `this.lines.length` has the root `this` and the path `lines`, `length`. */
export interface Place {
  readonly root: Root;
  readonly path: Path;
  /** The roots of all that the value was computed from. */
  readonly inputs: Set<Root>;
}

/** Each place that an expression may stand for. `null` and `undefined` have none. */
export type Value = Place[];

export interface Call {
  readonly callee: Value;
  /** What `this` is in the call: `a` in `a.f()` and in `f.call(a)`. */
  readonly receiver: Value;
  readonly args: readonly Value[];
  /** A setting turns it on, as in `if (Id.keepsText)`, whatever the instance and the arguments are. */
  readonly isOptional: boolean;
}

/** What a function may do, whatever its variables are called, and whichever way its conditions go. */
export class Trace {
  readonly calls: Call[] = [];
  /** The places whose values are used. Giving one to a variable is no use yet. */
  readonly reads: Place[] = [];
  readonly writes: { readonly owner: Value; readonly key: string }[] = [];
  /** What is spread into a list, which would use up an iterator. */
  readonly spreads: Place[] = [];
  /** One value for each of its own `return` statements that has any. */
  readonly returns: Value[] = [];
  /** The names that it uses on `this`. */
  readonly members: Set<string> = new Set();
  /** The public fields that a class declares. */
  readonly fields: Set<string> = new Set();
  readonly privateFields: Set<string> = new Set();
  /** Private methods and accessors, each with what this source shows of its body. */
  readonly privateFunctions: Map<string, Trace[]> = new Map();
  hasConditions = false;
  parameters: readonly string[] = [];
  /** It gives a public field of the instance a value. */
  setsFields = false;
  usesSuper = false;
  /** It is an arrow function, or was one before it was compiled. */
  keepsItsThis = false;
  /** It awaits, yields or imports, or does what a compiler has made of that. */
  isSuspended = false;
}

export function valueAt(root: Root, path: Path = [], from: readonly Value[] = []): Value {
  return [{ root, path, inputs: new Set([root, ...inputsOf(from)]) }];
}

export function inputsOf(values: readonly Value[]): Root[] {
  return values.flat().flatMap(place => [...place.inputs]);
}

export function isAlways(value: Value | undefined, test: (place: Place) => boolean): boolean {
  return value !== undefined && value.length > 0 && value.every(test);
}

export function isInstance(value: Value | undefined): boolean {
  return value?.some(({ root, path }) => root === 'this' && path.length === 0) ?? false;
}

/** As in `Math.max`, if the value can only be an outer variable or a part of one. */
export function outerNameOf(value: Value | undefined): string | undefined {
  return value?.every(({ root }) => root === 'outer') ? value[0]?.path.join('.') : undefined;
}

/** `get` in `table.get(this)`. */
export function lastKeyOf(value: Value): string {
  return value[0]?.path.at(-1) ?? '';
}

export function startsWith(path: Path, start: Path): boolean {
  return start.every((key, index) => key === path[index]);
}

/** Compilers take the body of a private method out of sight, so on every compiler it may do anything. */
export function callsPrivateMethod({ calls }: Trace): boolean {
  const isPrivate = ({ root, path }: Place): boolean =>
    root === 'this' && path.length === 1 && path[0]![0] === '#';
  return calls.some(({ callee }) => callee.some(isPrivate));
}
