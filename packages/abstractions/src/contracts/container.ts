import type { ClassOf, Constructor, Untyped } from './functions.ts';
import type { Mock, MockOptions } from './mock.ts';

/** Settings of every mock that a container makes. */
export type MockContainerOptions = Pick<
  MockOptions<unknown>,
  'adapter' | 'nested' | 'unarranged' | 'unknownMembers'
>;

/** One mock for each token of a dependency injection container. A token is a class, a string, a symbol or an object. */
export interface MockContainer {
  /** The mock of this class, made on first use. */
  get<T>(this: void, token: Constructor<T>): Mock<T>;
  /** The same, for a class whose constructor is private. */
  get<T>(this: void, token: ClassOf<T>): Mock<T>;
  /** The mock of this token, made on first use. Name its type: `get<Config>('CONFIG')`. */
  get<T>(this: void, token: string | symbol | object): Mock<T>;
  /** Puts a mock of your own, or a semantic one, under this token. Gives it back. */
  set<M extends { readonly instance: unknown; verifyAll(): void }>(
    this: void,
    token: string | symbol | object,
    mock: M,
  ): M;
  /** Puts a real object under this class, such as `create(Prices)`. Gives it back. */
  useValue<T>(this: void, token: Constructor<T> | ClassOf<T>, value: NoInfer<T>): T;
  /** Puts a primitive or a real object under this token. Gives it back. */
  useValue<T>(this: void, token: string | symbol | (object & { readonly prototype?: never }), value: T): T;
  /** The double of this class, or its value. */
  provide<T>(this: void, token: Constructor<T>): T;
  /** The double of this token, or its value. It works detached, as NestJS's `useMocker` or in an Angular provider. */
  provide<T = Untyped>(this: void, token?: string | symbol | object): T;
  /** Builds the class from its decorator metadata, with what `provide` gives for each dependency. */
  create<T>(this: void, type: new (...args: never) => T): T;
}
