import { declaringObjects, isNativeFunction, ownValue, sourceOf } from '../runtime/builtins.ts';

/** How values with one prototype are looked into. */
export interface ValueType {
  readonly kind: 'record' | 'instance' | 'array' | 'bytes' | 'map' | 'set' | 'error' | 'scalar' | 'opaque';
  readonly name: string;
  /** Equal for two values of the same class. Built-ins go by name, so that their realm does not matter. */
  readonly id: unknown;
  /** The built-in class that it is or extends. */
  readonly base?: string;
}

const RECORD: ValueType = { kind: 'record', name: 'Object', id: 'Object' };

const KINDS = new Map<unknown, ValueType['kind']>([
  ['Array', 'array'],
  ['Map', 'map'],
  ['Set', 'set'],
  ['Error', 'error'],
  ...['TypedArray', 'ArrayBuffer', 'SharedArrayBuffer', 'DataView'].map(name => [name, 'bytes'] as const),
  ...[
    'Date',
    'RegExp',
    'Number',
    'String',
    'Boolean',
    'BigInt',
    'Symbol',
    'URL',
    'URLSearchParams',
    'Headers',
  ].map(name => [name, 'scalar'] as const),
]);

/** `#field` access, as written and as TypeScript, esbuild, Babel, SWC and Oxc compile it. */
const PRIVATE_FIELD =
  /\bthis\.#[\w$]+(?![\w$(])|__classPrivateField[GS]et\b(?![^;]*?"m")|__private[GS]et\b|\b_classPrivateField(?:Init|[GS]et)|_class_private_field_/;

const types = new WeakMap<object, ValueType>();

export function typeOf(value: object): ValueType {
  const prototype = Reflect.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null ? RECORD : typeOfInstances(prototype);
}

export function typeOfInstances(prototype: object): ValueType {
  let type = types.get(prototype);
  if (!type) types.set(prototype, (type = classify(prototype)));
  return type;
}

function classify(prototype: object): ValueType {
  const chain = [...declaringObjects(prototype)];
  // Parsers of query strings put an empty object under their results.
  if (chain.every(link => Reflect.ownKeys(link).length === 0)) return RECORD;

  const classes = chain
    .map(link => ownValue(link, 'constructor'))
    .filter(value => typeof value === 'function');
  const ownName = classes[0] && ownValue(classes[0], 'name');
  const name = typeof ownName === 'string' && ownName !== '' ? ownName : 'Object';
  const builtIns = chain.map(builtInName);
  const base = builtIns.find(builtIn => KINDS.has(builtIn));

  // Fake timers replace Date with a subclass of their own.
  if (base === 'Date' && /^(Clock|Mock)?Date$/.test(name))
    return { kind: 'scalar', name: base, id: base, base };

  const id = builtIns[0] ?? prototype;
  const hidesState = chain.some((link, index) =>
    builtIns[index] === undefined ? hasPrivateFields(link) : base === undefined,
  );
  if (hidesState) return { kind: 'opaque', name, id };
  return base === undefined ? { kind: 'instance', name, id } : { kind: KINDS.get(base)!, name, id, base };
}

function hasPrivateFields(prototype: object): boolean {
  const constructor = ownValue(prototype, 'constructor');
  return typeof constructor === 'function' && PRIVATE_FIELD.test(sourceOf(constructor));
}

/** Node and jsdom write the web's classes in JavaScript; their tag tells them from a user's class of the same name. */
function builtInName(prototype: object): string | undefined {
  const constructor = ownValue(prototype, 'constructor');
  if (typeof constructor !== 'function') return undefined;
  const name = ownValue(constructor, 'name') as string;
  const isWebClass =
    (KINDS.has(name) || name === 'DOMException') && ownValue(prototype, Symbol.toStringTag) === name;
  return isWebClass || isNativeFunction(constructor) ? name : undefined;
}
