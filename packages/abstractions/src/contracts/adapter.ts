/** Connects the library to one mocking engine. */
export interface Adapter<Native = unknown> {
  /** Tells the engine apart in messages, such as `'sinon'`. */
  readonly name: string;
  /** Makes one engine mock function, which ends in `answer` unless it is stubbed natively. */
  createSpy(name: string, answer: (this: unknown, ...args: unknown[]) => unknown): Spy<Native>;
}

/** The library's view of one engine mock function. */
export interface Spy<Native = unknown> {
  /** Sends a call through the engine, which records it and has first say on the answer. */
  readonly fn: (this: unknown, ...args: unknown[]) => unknown;
  /** What users stub and verify with the engine's own API. */
  readonly native: Native;
  /** Drops native stubs, so that `fn` ends in `answer` again. The calls may go with them. */
  clearStubs(): void;
  /** The arguments of each call that the engine holds. */
  calls(): readonly (readonly unknown[])[];
  /** Makes the engine forget its calls. Native stubs stay. */
  clearCalls(): void;
  /**
   * Sends a `new` through the engine, and gives the object that results. `subclass` is the class being
   * constructed, if the call is its `super(…)`. Without this member, `new` reaches `fn` as a plain call.
   */
  construct?(args: readonly unknown[], subclass: Function | undefined): object;
  /**
   * For an engine that calls `then` on the promises that pass through it. It is told of each one that `answer`
   * is about to return and that the engine must neither start nor mark as handled.
   */
  shieldPromise?(promise: Promise<unknown>): void;
}

/** The versions of its engine that an adapter is tested with. */
export interface SupportedEngine {
  /** The engine's package. */
  readonly name: string;
  /** The adapter's `import.meta.url`, from where that package is looked for. */
  readonly from: string;
  /** Such as `'9.0.0'`. */
  readonly oldest: string;
  readonly newestMajor: number;
}
