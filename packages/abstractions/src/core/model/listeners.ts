/** A function or an observer that the tested code handed over to be called back. */
export interface Listener {
  readonly style: 'node' | 'dom' | 'subscription';
  readonly callback: object;
  readonly receiver: unknown;
  /** Negative for a prepended listener. */
  readonly order: number;
  readonly once?: boolean;
  readonly capture?: boolean;
  /** The arguments of the call that subscribed. */
  readonly args: readonly unknown[];
  onRemoved?: () => void;
  isRemoved?: boolean;
  hasFired?: boolean;
}

/** The listeners of a double's named events. */
export interface Listeners {
  readonly byName: Map<unknown, Listener[]>;
  /** Real emitters whose own `on` ran, and which so hold their listeners themselves. */
  readonly realEmitters: Set<object>;
  hasSeenNodeStyle: boolean;
}
