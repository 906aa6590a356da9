import { coreOf } from '../../core/mock/handle.ts';
import { isObject, ownValue } from '../../core/runtime/builtins.ts';
import { shared } from '../../core/runtime/shared.ts';
import { formatAccess, nameOf } from '../../core/values/format.ts';
import { isRecord } from '../../core/values/value-type.ts';

export type Owner = Partial<Record<'arrange' | 'assert' | 'raise', unknown>>;

const ROLES = ['arrange', 'raise', 'assert'] as const;
/** Bounds the search through plain objects, which may be a mock's data. */
const MAX_SEARCHED = 500;

const places = shared('vocabularyPlaces', () => new WeakMap<object, Place>());

/** Where a vocabulary stands in its mock: in a role, in the fields of another vocabulary, or behind a word. */
export class Place {
  readonly #vocabulary: object;
  readonly #owner: Owner;
  /** For a vocabulary that is in no field: the word that handed it out last. */
  giver: { readonly place: Place; readonly label: () => string } | undefined;

  constructor(vocabulary: object, owner: Owner) {
    this.#vocabulary = vocabulary;
    this.#owner = owner;
    places.set(vocabulary, this);
  }

  /** Notes that a word of this vocabulary gave `value`, which may be a vocabulary within it. */
  adopt(value: unknown, label: () => string): void {
    const inner = isObject(value) ? places.get(value) : undefined;
    if (inner && !this.liesWithin(inner)) inner.giver = { place: this, label };
  }

  /** A vocabulary that another role holds too is left free to arrange. */
  isInAssert(): boolean {
    const owner = this.#owner;
    if (ROLES.some(role => owner[role] === this.#vocabulary)) return owner.assert === this.#vocabulary;
    const role = ROLES.find(each => this.#pathFrom(owner[each]) !== undefined);
    return role === undefined ? this.giver?.place.isInAssert() === true : role === 'assert';
  }

  /** `StorageMock.assert`, or `StorageMock.assert.users` for a vocabulary within a vocabulary. */
  path(): string {
    const inner = this.#pathFrom(this.#owner);
    if (inner !== undefined) return coreOf(this.#owner)!.double.label + inner;
    return this.giver?.label() ?? nameOf(this.#vocabulary.constructor);
  }

  liesWithin(other: Place): boolean {
    return this === other || (this.giver !== undefined && this.giver.place.liesWithin(other));
  }

  /** The shortest way through the fields of vocabularies and plain objects. */
  #pathFrom(start: unknown): string | undefined {
    const paths = new Map<unknown, string>([[start, '']]);
    for (const [holder, path] of paths) {
      if (holder === this.#vocabulary) return path;
      if (!isObject(holder) || paths.size > MAX_SEARCHED) continue;
      for (const key of Object.keys(holder)) {
        const value = ownValue(holder, key);
        const mayHoldVocabulary = places.has(value as object) || isRecord(value);
        if (mayHoldVocabulary && !paths.has(value)) paths.set(value, path + formatAccess(key));
      }
    }
    return undefined;
  }
}
