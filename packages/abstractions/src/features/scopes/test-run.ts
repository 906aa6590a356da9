/** The language's own, since a project may have put Bluebird in the global's place. */
const NativePromise = (async (): Promise<void> => {})().constructor as PromiseConstructor;

/** It knows whether someone has asked how it ended, which `await` tells only to a subclass. */
class WatchedPromise extends NativePromise<unknown> {
  isWatched = false;

  override then<Value = unknown, Recovered = never>(
    onSuccess?: ((value: unknown) => Value | PromiseLike<Value>) | null,
    onFailure?: ((error: unknown) => Recovered | PromiseLike<Recovered>) | null,
  ): Promise<Value | Recovered> {
    this.isWatched = true;
    // What follows from it is an ordinary promise.
    return new NativePromise((resolve, reject) => void super.then(resolve, reject)).then(
      onSuccess,
      onFailure,
    );
  }
}

/** One run of an asynchronous test. */
export class TestRun {
  /** What the wrapper gets. A library's promise stays as it is, for the sake of its own methods. */
  readonly promise: PromiseLike<unknown>;
  #hasSettled = false;

  constructor(result: PromiseLike<unknown>) {
    const isNative: boolean = result.constructor === NativePromise;
    this.promise = isNative
      ? new WatchedPromise((resolve, reject) => void result.then(resolve, reject))
      : result;
    const note = (): void => void (this.#hasSettled = true);
    this.promise.then(note, note);
    if (this.promise instanceof WatchedPromise) this.promise.isWatched = false;
  }

  /** Whether the wrapper may have missed how it ended. */
  get isUnseen(): boolean {
    return !this.#hasSettled || (this.promise instanceof WatchedPromise && !this.promise.isWatched);
  }
}
