import { ownValue } from '../runtime/builtins.ts';
import { isNativeFunction } from '../source/text.ts';
import type { HiddenState } from '../source/hidden-state.ts';
import { packageClassOf, UNTAGGED_WEB_CLASSES } from '../third-party/package-values.ts';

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
  /** Where it is known without a look at the source. `unseen` makes a value equal only itself. */
  readonly hiddenState?: HiddenState;
  /** Makes an object of this kind, with this content. `fill` adds the items that may be objects. */
  readonly create?: (parts: Parts) => object;
  readonly fill?: (copy: never, items: unknown[]) => void;
  /** A field that counts only if the expected value has it. */
  readonly optionalKey?: PropertyKey;
}

interface Parts {
  readonly source: object;
  readonly type: { readonly baseClass?: Function | undefined };
  readonly content: unknown;
  readonly items: readonly unknown[];
}

// Runtimes keep the insides of their classes under symbols.
const isSymbol = (key: PropertyKey): boolean => typeof key === 'symbol';
function among(names: string): (key: PropertyKey) => boolean {
  const listed = new Set<PropertyKey>(names.split(' '));
  return key => isSymbol(key) || listed.has(key);
}

export const INSTANCE: KnownClass = { kind: 'instance', create: () => ({}) };
/** Promises, WeakMaps and other built-ins whose state nothing shows. */
export const UNKNOWN_BUILT_IN: KnownClass = { ...INSTANCE, ignores: isSymbol, hiddenState: 'unseen' };

const scalar = (content: (value: never) => unknown): KnownClass => ({
  kind: 'scalar',
  content,
  ignores: isSymbol,
});
const boxed = (type: { prototype: { valueOf(): unknown } }): KnownClass =>
  scalar((value: object) => type.prototype.valueOf.call(value));
const TEXT = scalar((value: { toString(): string }) => value.toString());
const construct = ({ type }: Parts, ...args: unknown[]): object =>
  Reflect.construct(type.baseClass!, args) as object;
const fromContent = (parts: Parts): object => construct(parts, parts.content);

const bytes = (items: (value: never) => Uint8Array): KnownClass => ({ kind: 'bytes', items });
const BUFFER = bytes((buffer: ArrayBuffer) => new Uint8Array(buffer));

const WEB_HANDLE: KnownClass = { ...UNKNOWN_BUILT_IN, ignores: among('onabort'), hasGetters: true };
/** Programs put their own fields on these, as on a request, so only Node's are left out. */
const NODE_HANDLE: KnownClass = {
  ...WEB_HANDLE,
  ignores: among(
    '_events _eventsCount _maxListeners _readableState _writableState readableBuffer writableBuffer _handle _parent _server _httpMessage _headers _headerNames parser',
  ),
};

/** A list of the right length is filled several times faster than one that grows. */
function entriesOf(map: object): unknown[] {
  const items = Array<unknown>(2 * (Reflect.get(Map.prototype, 'size', map) as number));
  let index = 0;
  Map.prototype.forEach.call(map, (value, key) => {
    items[index++] = key;
    items[index++] = value;
  });
  return items;
}

function inPairs(items: unknown[], add: (key: never, value: never) => unknown): void {
  for (let index = 0; index < items.length; index += 2) add(items[index] as never, items[index + 1] as never);
}

const BY_NAME = new Map<unknown, KnownClass>(
  Object.entries({
    Array: {
      kind: 'array',
      items: (list: unknown[]) => list,
      create: () => [],
      fill: (list: unknown[], items) => list.push(...items),
    },
    Map: {
      kind: 'map',
      items: entriesOf,
      create: () => new Map(),
      fill: (map: Map<unknown, unknown>, items) => inPairs(items, map.set.bind(map)),
    },
    Set: {
      kind: 'set',
      items: (set: object) => [...Set.prototype.values.call(set)],
      create: () => new Set(),
      fill: (set: Set<unknown>, items) => items.forEach(item => set.add(item)),
    },
    Error: { kind: 'error', ignores: key => key === 'stack', create: () => new Error() },
    TypedArray: { ...bytes((list: Uint8Array) => list), create: typedArrayOf },
    ArrayBuffer: { ...BUFFER, create: ({ items }) => Uint8Array.from(items as number[]).buffer },
    SharedArrayBuffer: BUFFER,
    DataView: bytes((view: DataView) => new Uint8Array(view.buffer, view.byteOffset, view.byteLength)),
    Date: { ...boxed(Date), create: fromContent },
    Number: boxed(Number),
    String: { ...boxed(String), ignores: () => true },
    Boolean: boxed(Boolean),
    BigInt: boxed(BigInt),
    Symbol: boxed(Symbol),
    RegExp: TEXT,
    URL: { ...TEXT, create: fromContent },
    URLSearchParams: { ...TEXT, create: fromContent },
    Headers: {
      ...scalar((headers: Iterable<unknown>) => JSON.stringify([...headers])),
      create: parts => construct(parts, JSON.parse(parts.content as string)),
    },
    FormData: { kind: 'entries', items: (form: Iterable<unknown[]>) => [...form].flat(), ignores: isSymbol },
    Event: {
      ...INSTANCE,
      hasGetters: true,
      // When it was made, and how far its dispatch has come.
      ignores: among(
        'timeStamp isTrusted eventPhase currentTarget srcElement returnValue cancelBubble NONE CAPTURING_PHASE AT_TARGET BUBBLING_PHASE',
      ),
      optionalKey: 'target',
    },
    ...each('Request Response AbortSignal AbortController MessagePort', WEB_HANDLE),
    ...each('Blob File ReadableStream WritableStream TransformStream', WEB_HANDLE),
    ...each('Stream IncomingMessage Server Agent ChildProcess', NODE_HANDLE),
    ...each('Node Window Timeout Immediate', { kind: 'opaque', hiddenState: 'unseen' }),
  } satisfies Record<string, KnownClass>),
);

function each(names: string, known: KnownClass): Record<string, KnownClass> {
  return Object.fromEntries(names.split(' ').map(name => [name, known]));
}

function typedArrayOf({ source, items }: Parts): object {
  const type = Reflect.get(globalThis, (source as Uint8Array)[Symbol.toStringTag]) as Function;
  return Reflect.construct(type, [items]) as object;
}

/** Classes that carry no tag are known by their name, and by members that a user's class of that name lacks. */
const UNTAGGED = new Map(
  Object.entries({
    ...UNTAGGED_WEB_CLASSES,
    Stream: ['pipe', 'setMaxListeners'],
    IncomingMessage: ['_addHeaderLine'],
    Server: ['_listen2'],
    Agent: ['createSocket', 'reuseSocket'],
    ChildProcess: ['spawn', 'unref', 'setMaxListeners'],
    Timeout: ['hasRef', 'refresh'],
    Immediate: ['hasRef'],
    MessagePort: ['postMessage', 'hasRef'],
  }),
);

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
  const hasMembers = UNTAGGED.get(name)?.every(member => member in prototype);
  return isTagged || isRuntimesEvent || hasMembers || isNativeFunction(constructor) ? name : undefined;
}

function isEvent(prototype: object): boolean {
  return 'stopImmediatePropagation' in prototype;
}

export function knownBuiltIn(name: string | undefined): KnownClass | undefined {
  return name?.startsWith('Temporal.') ? TEXT : BY_NAME.get(name);
}

/** The equality for a class from a package. */
export function knownPackageClass(prototype: object): KnownClass | undefined {
  const known = packageClassOf(prototype);
  if (!known) return undefined;
  const create = ({ source }: Parts): object => known.machineryForCopy(source);
  return { kind: 'instance', ignores: among(known.machinery), hiddenState: 'none', create };
}
