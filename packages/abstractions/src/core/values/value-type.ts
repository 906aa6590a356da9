import { declaringObjects, ownValue } from '../runtime/builtins.ts';
import { mockedValues } from '../runtime/mocked.ts';
import { hiddenStateOf, type HiddenState } from '../source/hidden-state.ts';
import { isNameOfFakeDate } from '../third-party/package-values.ts';
import {
  builtInName,
  INSTANCE,
  knownBuiltIn,
  knownPackageClass,
  UNKNOWN_BUILT_IN,
  type KnownClass,
} from './known-classes.ts';
import { unpatched } from './patched-getters.ts';

/** What can be seen of the values with one prototype. It is worked out once, and all else follows it. */
export interface ValueType extends Omit<KnownClass, 'kind'> {
  readonly kind: KnownClass['kind'] | 'record';
  readonly name: string;
  /** Equal for two values of the same class. Built-ins go by name, so that their realm does not matter. */
  readonly id: unknown;
  /** The built-in class that it is or extends, if that has an equality. */
  readonly base?: string | undefined;
  readonly baseClass?: Function | undefined;
  readonly hiddenState: HiddenState;
  /** The getters of its class that show hidden state. They count as fields. */
  readonly getters: readonly ClassGetter[];
}

interface ClassGetter {
  readonly key: string;
  readonly get: () => unknown;
  /** A getter of the runtime's, which is known to change nothing. */
  readonly isHarmless: boolean;
}

const RECORD: ValueType = {
  ...INSTANCE,
  kind: 'record',
  name: 'Object',
  id: 'Object',
  hiddenState: 'none',
  getters: [],
};

const types = new WeakMap<object, ValueType>();

export function typeOf(value: object): ValueType {
  const prototype = Reflect.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null ? RECORD : typeOfInstances(prototype);
}

/** Whether it is a plain object, of any realm, and no double. */
export function isRecord(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || mockedValues.has(value)) return false;
  return typeOf(value).kind === 'record';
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
  const baseClass =
    base === undefined ? undefined : (ownValue(chain[builtIns.indexOf(base)]!, 'constructor') as Function);
  const isBuiltIn = builtIns.some(builtIn => builtIn !== undefined);
  const known =
    knownBuiltIn(base) ?? knownPackageClass(prototype) ?? (isBuiltIn ? UNKNOWN_BUILT_IN : INSTANCE);
  const type: ValueType = {
    ...known,
    name,
    id: builtIns[0] ?? prototype,
    base,
    baseClass,
    hiddenState: 'none',
    getters: [],
  };
  if (base === 'Date' && isNameOfFakeDate(name)) return { ...type, name: base, id: base };
  if (known.kind === 'opaque') return { ...type, hiddenState: 'unseen' };

  const written = chain.filter((_, index) => builtIns[index] === undefined);
  const { hiddenState: stated, hasGetters, ignores } = known;
  const inSource = stated ? () => stated : hiddenStateOf(written);
  const getters = gettersOf(hasGetters ? chain : written, written).filter(({ key }) => !ignores?.(key));
  // Whoever wants only the kind or the name, as `spyOn` does, has no source parsed.
  return {
    ...type,
    get hiddenState() {
      return hasGetters && inSource() !== 'unseen' ? 'shown' : inSource();
    },
    get getters() {
      return getters.length > 0 && this.hiddenState === 'none' ? [] : getters;
    },
  };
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
      // The type outlasts a patch.
      const get = unpatched(Reflect.getOwnPropertyDescriptor(link, key))?.get;
      if (get) getters.set(key, { key, get, isHarmless: !written.includes(link) });
      else getters.delete(key);
    }
  }
  return [...getters.values()];
}
