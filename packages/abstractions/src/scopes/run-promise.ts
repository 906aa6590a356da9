/**
 * The promise of one run of a test. It knows whether the wrapper has asked how the run ended, which `await`
 * tells only to a subclass.
 */
export class RunPromise extends Promise<unknown> {
  hasSettled = false;
  isWatched = false;

  static of(result: PromiseLike<unknown>): RunPromise {
    const promise = new RunPromise((resolve, reject) => void result.then(resolve, reject));
    const note = (): void => void (promise.hasSettled = true);
    promise.then(note, note);
    promise.isWatched = false;
    return promise;
  }

  override then<Value = unknown, Recovered = never>(
    onSuccess?: ((value: unknown) => Value | PromiseLike<Value>) | null,
    onFailure?: ((error: unknown) => Recovered | PromiseLike<Recovered>) | null,
  ): Promise<Value | Recovered> {
    this.isWatched = true;
    // What follows from it is an ordinary promise.
    return new Promise((resolve, reject) => void super.then(resolve, reject)).then(onSuccess, onFailure);
  }
}
