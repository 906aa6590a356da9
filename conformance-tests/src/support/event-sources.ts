import { mock, type Mock, type MockOptions } from '@semantic-mocking/abstractions';

type Listener = (...args: unknown[]) => unknown;
type DomListener = Listener | { handleEvent: Listener };
type DomOptions = boolean | { once?: boolean; capture?: boolean; signal?: AbortSignal };
type NodeMethod =
  'on' | 'once' | 'addListener' | 'prependListener' | 'prependOnceListener' | 'off' | 'removeListener';

export interface Socket extends Record<NodeMethod, (name: string | symbol, listener: Listener) => Socket> {
  removeAllListeners(name?: string): Socket;
  addEventListener(name: string, listener: DomListener, options?: DomOptions): void;
  removeEventListener(name: string, listener: DomListener, options?: DomOptions): void;
  onmessage: Listener | null;
  onStatus: Listener | null;
  connect(): string;
}

export type Handle = (() => void) & { unsubscribe(): void; dispose(): void } & Disposable;

export interface Settings {
  onChange(listener: (key: string) => unknown): Handle;
  watch(key: string, listener: (value: number) => unknown): Handle;
  subscribe(observer: { next(value: number): void }): Handle;
  addListener(listener: () => void): void;
  removeListener(listener: () => void): void;
  onreset: ((reason: string) => void) | null;
  section(name: string): Settings;
  socket: Socket;
  save(): void;
}

/** A socket mock, and listeners that note their name when they are called. */
export function listening(options?: MockOptions<Socket>): {
  socket: Mock<Socket>;
  heard: string[];
  note: (name: string, then?: () => unknown) => Listener;
} {
  const heard: string[] = [];
  return {
    socket: mock<Socket>({ name: 'Socket', ...options }),
    heard,
    note: (name, then) => () => (heard.push(name), then?.()),
  };
}

export const boom: Error = new Error('boom');
export const explode = (): never => {
  throw boom;
};
