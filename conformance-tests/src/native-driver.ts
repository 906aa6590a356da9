/** Does things through an engine's own API, for the cases about the native escape hatch. */
export interface NativeDriver<Native = unknown> {
  /** Makes calls with `args` return `value`. It may make all calls do so. */
  stub(native: Native, args: readonly unknown[], value: unknown): void;
  /** Like `stub`, for the next call alone, where the engine queues such stubs. */
  stubNext?(native: Native, args: readonly unknown[], value: unknown): void;
  /** Throws unless the engine's own verification finds exactly `count` calls with `args`. */
  verify(native: Native, args: readonly unknown[], count: number): void;
  /** The engine's way to forget calls and keep stubs. */
  clearCalls(native: Native): void;
  /** The engine's way to forget calls and stubs. */
  reset(native: Native): void;
}
