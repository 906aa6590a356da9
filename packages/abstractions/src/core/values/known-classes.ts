import { ownValue } from '../runtime/builtins.ts';
import { isNativeFunction } from '../source/text.ts';

/**
 * The equalities that are built in. Where one from `addEquality` is a function of two values, each of these
 * names the parts to compare, so that they can also be kept at a call, and printed.
 */
export interface KnownClass {
  readonly kind: 'instance' | 'array' | 'bytes' | 'map' | 'set' | 'entries' | 'error' | 'scalar' | 'opaque';
  /** The one primitive that tells such values apart. */
  readonly content?: (value: never) => unknown;
  /** The elements; or the keys and the values, in turns. */
  readonly items?: (value: never) => ArrayLike<unknown>;
  /** Whether a key is the class's machinery, and no part of the value. Default: none is. */
  readonly ignores?: (key: PropertyKey) => boolean;
  /** Its state is in its getters. */
  readonly hasGetters?: boolean;
  /** A field that counts only if the expected value has it. */
  readonly optionalKey?: PropertyKey;
}

// Runtimes keep the insides of their classes under symbols.
const isSymbol = (key: PropertyKey): boolean => typeof key === 'symbol';
const among =
  (names: string): ((key: PropertyKey) => boolean) =>
  key =>
    typeof key === 'symbol' || names.split(' ').includes(key as string);

const scalar = (content: (value: never) => unknown): KnownClass => ({
  kind: 'scalar',
  content,
  ignores: isSymbol,
});
const boxed = (type: { prototype: { valueOf(): unknown } }): KnownClass =>
  scalar((value: object) => type.prototype.valueOf.call(value));
const TEXT = scalar((value: { toString(): string }) => value.toString());

const bytes = (items: (value: never) => Uint8Array): KnownClass => ({ kind: 'bytes', items });
const BUFFER = bytes((buffer: ArrayBuffer) => new Uint8Array(buffer));

// A list of the right length is filled several times faster than one that grows.

function elementsOf(set: object): unknown[] {
  const items = Array<unknown>(Reflect.get(Set.prototype, 'size', set) as number);
  let index = 0;
  Set.prototype.forEach.call(set, value => (items[index++] = value));
  return items;
}

function entriesOf(map: object): unknown[] {
  const items = Array<unknown>(2 * (Reflect.get(Map.prototype, 'size', map) as number));
  let index = 0;
  Map.prototype.forEach.call(map, (value, key) => {
    items[index++] = key;
    items[index++] = value;
  });
  return items;
}

const BY_NAME = new Map<unknown, KnownClass>(
  Object.entries({
    Array: { kind: 'array', items: (list: unknown[]) => list },
    Map: { kind: 'map', items: entriesOf },
    Set: { kind: 'set', items: elementsOf },
    Error: { kind: 'error', ignores: key => key === 'stack' },
    TypedArray: bytes((list: Uint8Array) => list),
    ArrayBuffer: BUFFER,
    SharedArrayBuffer: BUFFER,
    DataView: bytes((view: DataView) => new Uint8Array(view.buffer, view.byteOffset, view.byteLength)),
    Date: boxed(Date),
    Number: boxed(Number),
    String: { ...boxed(String), ignores: () => true },
    Boolean: boxed(Boolean),
    BigInt: boxed(BigInt),
    Symbol: boxed(Symbol),
    RegExp: TEXT,
    URL: TEXT,
    URLSearchParams: TEXT,
    Headers: scalar((headers: Iterable<unknown>) => JSON.stringify([...headers])),
    FormData: { kind: 'entries', items: (form: Iterable<unknown[]>) => [...form].flat(), ignores: isSymbol },
    Event: {
      kind: 'instance',
      hasGetters: true,
      // When it was made, and how far its dispatch has come.
      ignores: among(
        'timeStamp isTrusted eventPhase currentTarget srcElement returnValue cancelBubble NONE CAPTURING_PHASE AT_TARGET BUBBLING_PHASE',
      ),
      optionalKey: 'target',
    },
    Node: { kind: 'opaque' },
    Window: { kind: 'opaque' },
  } satisfies Record<string, KnownClass>),
);

/** Each command of the AWS SDK has a middleware stack of its own, made of closures. */
const AWS_COMMAND: KnownClass = {
  kind: 'instance',
  ignores: among('middlewareStack schema serialize deserialize clientCommand inputKeyNodes outputKeyNodes'),
};

/** happy-dom's classes carry no tag, and are known by a member that the standard gives them. */
const WEB_MEMBERS = new Map<unknown, string>([
  ['Event', 'stopImmediatePropagation'],
  ['FormData', 'getAll'],
  ['Node', 'nodeType'],
  ['Window', 'getComputedStyle'],
]);

/** The standard's name for the class with this prototype, if a runtime or a polyfill provides it. */
export function builtInName(prototype: object): string | undefined {
  const constructor = ownValue(prototype, 'constructor');
  if (typeof constructor !== 'function') return undefined;
  const name = ownValue(constructor, 'name') as string;
  const tag = ownValue(prototype, Symbol.toStringTag);
  if (typeof tag === 'string' && tag.startsWith('Temporal.')) return tag;
  // Node and jsdom write the web's classes in JavaScript; their tag tells them from a user's class of the same name.
  const isTagged = tag === name && (BY_NAME.has(name) || name === 'DOMException' || isEvent(prototype));
  // Deno's kinds of event have no tag of their own.
  const isRuntimesEvent = isEvent(prototype) && Reflect.get(globalThis, name) === constructor;
  return isTagged || isRuntimesEvent || hasWebMember(prototype, name) || isNativeFunction(constructor)
    ? name
    : undefined;
}

function isEvent(prototype: object): boolean {
  return 'stopImmediatePropagation' in prototype;
}

function hasWebMember(prototype: object, name: string): boolean {
  const member = WEB_MEMBERS.get(name);
  // A user's own tree may have a `Node` with a `nodeType`, but only the DOM's takes listeners.
  return member !== undefined && member in prototype && (name !== 'Node' || 'addEventListener' in prototype);
}

export function knownBuiltIn(name: string | undefined): KnownClass | undefined {
  return name?.startsWith('Temporal.') ? TEXT : BY_NAME.get(name);
}

/** The equality for a class from a package. */
export function knownPackageClass(prototype: object): KnownClass | undefined {
  return 'resolveMiddleware' in prototype && 'resolveMiddlewareWithContext' in prototype
    ? AWS_COMMAND
    : undefined;
}
