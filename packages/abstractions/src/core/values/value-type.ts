import { declaringObjects, ownValue } from '../runtime/builtins.ts';
import { hiddenStateOf, type HiddenState } from '../source/hidden-state.ts';
import { builtInName, knownBuiltIn, knownPackageClass, type KnownClass } from './known-classes.ts';

/** What can be seen of the values with one prototype. It is worked out once, and all else follows it. */
export interface ValueType extends Omit<KnownClass, 'kind'> {
  readonly kind: KnownClass['kind'] | 'record';
  readonly name: string;
  /** Equal for two values of the same class. Built-ins go by name, so that their realm does not matter. */
  readonly id: unknown;
  /** The built-in class that it is or extends, if that has an equality. */
  readonly base?: string | undefined;
  readonly hiddenState: HiddenState;
  /** The getters of its class that show hidden state. They count as fields. */
  readonly getters: readonly ClassGetter[];
}

interface ClassGetter {
  readonly key: string;
  readonly get: Function;
  /** A getter of the runtime's, which is known to change nothing. */
  readonly isBuiltIn: boolean;
}

const RECORD: ValueType = { kind: 'record', name: 'Object', id: 'Object', hiddenState: 'none', getters: [] };
/** Promises, WeakMaps and other built-ins whose state nothing shows. */
const UNKNOWN_BUILT_IN: KnownClass = { kind: 'instance', ignores: key => typeof key === 'symbol' };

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

  const name = classNameOf(chain);
  const builtIns = chain.map(builtInName);
  const base = builtIns.find(knownBuiltIn);
  // Fake timers replace Date with a subclass of their own.
  if (base === 'Date' && /^(Clock|Mock)?Date$/.test(name))
    return { ...RECORD, ...knownBuiltIn(base), name: base, id: base, base };

  const id = builtIns[0] ?? prototype;
  const known = knownBuiltIn(base) ?? knownPackageClass(prototype);
  if (known?.kind === 'opaque') return { ...RECORD, ...known, name, id, base, hiddenState: 'unseen' };

  const isUnknownBuiltIn = !known && builtIns.some(builtIn => builtIn !== undefined);
  const written = chain.filter((_, index) => builtIns[index] === undefined);
  const hiddenState = isUnknownBuiltIn ? 'unseen' : hiddenStateOf(written);
  const showing = known?.hasGetters ? chain : hiddenState === 'none' ? [] : written;
  const getters = gettersOf(showing, written).filter(({ key }) => !known?.ignores?.(key));
  const parts = known ?? (isUnknownBuiltIn ? UNKNOWN_BUILT_IN : { kind: 'instance' as const });
  return { ...parts, name, id, base, hiddenState, getters };
}

function classNameOf(chain: readonly object[]): string {
  const constructor = chain
    .map(link => ownValue(link, 'constructor'))
    .find(each => typeof each === 'function');
  const name = constructor && ownValue(constructor, 'name');
  return typeof name === 'string' && name !== '' ? name : 'Object';
}

/** A base class's getters come first, and a subclass's take their places. */
function gettersOf(chain: readonly object[], written: readonly object[]): ClassGetter[] {
  const getters = new Map<string, ClassGetter>();
  for (const link of chain.toReversed()) {
    for (const key of Object.getOwnPropertyNames(link)) {
      const { get } = Reflect.getOwnPropertyDescriptor(link, key)!;
      if (get) getters.set(key, { key, get, isBuiltIn: !written.includes(link) });
      else getters.delete(key);
    }
  }
  return [...getters.values()];
}
