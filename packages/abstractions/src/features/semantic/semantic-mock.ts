import type { Mock, MockOptions } from '../../contracts/mock.ts';
import { MockCore } from '../../core/mock/core.ts';
import { coreOf, MockHandle } from '../../core/mock/handle.ts';
import { checkOptions } from '../../core/mock/options.ts';
import { inLibrary } from '../../core/runtime/boundary.ts';
import { misuse } from '../../core/runtime/errors.ts';
import { nameOf } from '../../core/values/format.ts';
import { NoBehaviour } from './behaviour.ts';

/**
 * A mock with vocabularies. Override the roles that it needs.
 *
 * @example
 * class StorageMock extends SemanticMock<Storage> {
 *   override readonly arrange = new Arrangements(this);
 *   override readonly assert = new Assertions(this);
 * }
 */
export class SemanticMock<T> extends MockHandle<T> {
  /** Words for what the dependency does. */
  readonly arrange: { readonly instance: T };
  /** Words for what should have happened to it. */
  readonly assert: { readonly instance: T };
  /** Words for its events. */
  readonly raise: { readonly instance: T };

  /** Takes options for a new mock of an interface, or a mock to give the vocabularies to, such as `mock(Database)`. */
  constructor(source?: Mock<T> | MockOptions<T>) {
    super(inLibrary(new.target, () => coreFor(source, nameOf(new.target))));
    this.arrange = this.assert = this.raise = new NoBehaviour<Mock<T>>(this);
  }
}

function coreFor(source: unknown, name: string): MockCore {
  if (typeof source === 'function') {
    throw misuse(
      `${name} was given a class.`,
      `Give it a mock of the class: super(mock(${nameOf(source)})).`,
    );
  }
  const core = coreOf(source) ?? new MockCore(checkOptions(source, name), 'mock').storeProps();
  core.suggestName(name);
  return core;
}
