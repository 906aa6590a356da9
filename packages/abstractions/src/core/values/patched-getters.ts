import { findDescriptor } from '../runtime/builtins.ts';
import { shared } from '../runtime/shared.ts';

/** The getter that a patch has put on a real object. The library's reads go past it, unless they compare. */
interface PatchedGetter {
  readonly original: PropertyDescriptor | undefined;
  /** What a read would give in place of the original, found without recording it or using an arrangement up. */
  arranged(receiver: unknown): { readonly value: unknown } | undefined;
}

export const patchedGetters: WeakMap<Function, PatchedGetter> = shared('patchedGetters', () => new WeakMap());

/** `keys` stays unset until the first patch, which spares most suites the search. */
const state = shared(
  'patchedKeys',
  (): { keys?: WeakMap<object, Set<PropertyKey>>; isComparing: boolean } => ({
    isComparing: false,
  }),
);

export function notePatchedGetter(
  target: object,
  key: PropertyKey,
  get: Function,
  patch: PatchedGetter,
): void {
  const keys = (state.keys ??= new WeakMap<object, Set<PropertyKey>>());
  keys.set(target, (keys.get(target) ?? new Set<PropertyKey>()).add(key));
  patchedGetters.set(get, patch);
}

/** What the patches on a real object and on its prototypes have arranged for it. */
export function arrangedOn(source: object): Map<PropertyKey, unknown> | undefined {
  if (!state.keys) return undefined;
  let answers: Map<PropertyKey, unknown> | undefined;
  for (let owner: object | null = source; owner !== null; owner = Reflect.getPrototypeOf(owner)) {
    for (const key of state.keys.get(owner) ?? []) {
      const arranged = patchedGetters.get(findDescriptor(source, key)?.get as Function)?.arranged(source);
      if (arranged) (answers ??= new Map()).set(key, arranged.value);
    }
  }
  return answers;
}

/** The real member under any patches. */
export function unpatched(descriptor: PropertyDescriptor | undefined): PropertyDescriptor | undefined {
  const patch = descriptor?.get && patchedGetters.get(descriptor.get);
  return patch ? unpatched(patch.original) : descriptor;
}

export function isComparing(): boolean {
  return state.isComparing;
}

/** Runs a getter for a comparison. Any patched one that it comes to gives what the tested code would get. */
export function whileComparing(read: () => unknown): unknown {
  const before = state.isComparing;
  state.isComparing = true;
  try {
    return read();
  } finally {
    state.isComparing = before;
  }
}
