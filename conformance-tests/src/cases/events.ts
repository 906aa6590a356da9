import {
  anyCall,
  arg,
  eventually,
  mock,
  times,
  type Mock,
  type MockOptions,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../support/case.ts';
import { caught, rejection } from '../support/caught.ts';
import { check, equal, fails, failsWith, isError, refuses, same, untyped } from '../support/check.ts';
import { node, pause } from '../support/runtime.ts';

type Listener = (...args: unknown[]) => unknown;
type DomListener = Listener | { handleEvent: Listener };
type DomOptions = boolean | { once?: boolean; capture?: boolean; signal?: AbortSignal };
type NodeMethod =
  'on' | 'once' | 'addListener' | 'prependListener' | 'prependOnceListener' | 'off' | 'removeListener';

interface Socket extends Record<NodeMethod, (name: string | symbol, listener: Listener) => Socket> {
  removeAllListeners(name?: string): Socket;
  addEventListener(name: string, listener: DomListener, options?: DomOptions): void;
  removeEventListener(name: string, listener: DomListener, options?: DomOptions): void;
  onmessage: Listener | null;
  onStatus: Listener | null;
  connect(): string;
}

type Handle = (() => void) & { unsubscribe(): void; dispose(): void } & Disposable;

interface Settings {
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
function listening(options?: MockOptions<Socket>): {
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

const boom = new Error('boom');
const explode = (): never => {
  throw boom;
};

export const eventCases: Case[] = [
  ...rule('E1', {
    "listeners get the payload and the double, in Node's order"() {
      const { socket, heard, note } = listening();
      const name = Symbol('name');
      const data = socket.event('data');
      equal([data.emit(), data.listenerCount], [false, 0]);
      socket.instance.on('data', note('on')).once('data', note('once')).addListener('data', note('add'));
      socket.instance.prependListener('data', note('pre')).prependOnceListener('data', note('preOnce'));
      socket.instance.on(name, function (this: unknown, ...args) {
        equal([this, args], [socket.instance, [1, undefined]]);
        heard.push('symbol');
      });
      equal([data.listenerCount, data.emit(), data.listenerCount, data.emit()], [5, true, 3, true]);
      socket.event(name).emit(1, undefined);
      same(heard.join(), 'preOnce,pre,on,once,add,pre,on,add,symbol');
    },
    'removal takes the latest copy, one event, or all'() {
      const { socket, heard, note } = listening();
      const twice = note('twice');
      socket.instance.on('a', twice).on('a', note('between')).on('a', twice).on('b', twice).on('c', twice);
      socket.instance
        .off('a', twice)
        .removeListener('a', note('unknown'))
        .removeAllListeners('b')
        .removeAllListeners('none');
      for (const name of ['a', 'b', 'c']) socket.event(name).emit();
      same(heard.join(), 'twice,between,twice');
      socket.instance.addEventListener('c', twice);
      socket.instance.removeAllListeners();
      equal(
        ['a', 'c'].map(name => socket.event(name).listenerCount),
        [0, 1],
      );
    },
    'during a dispatch Node still calls a removed listener, the DOM does not, and neither calls a new one'() {
      const { socket, heard, note } = listening();
      const { instance } = socket;
      const removed = note('removed');
      instance
        .on('node', () => instance.off('node', removed).on('node', note('new')))
        .once('node', removed)
        .on('node', note('last'));
      instance.addEventListener('dom', () => {
        instance.removeEventListener('dom', removed);
        instance.addEventListener('dom', note('new'));
      });
      instance.addEventListener('dom', removed);
      socket.event('node').emit();
      socket.event('dom').emit();
      equal([heard, socket.event('node').listenerCount], [['removed', 'last'], 3]);
    },
    'a once listener fires once, though the event is raised again inside'() {
      const { socket, heard, note } = listening();
      socket.instance
        .once(
          'a',
          note('first', () => socket.event('a').emit()),
        )
        .once('a', note('second'));
      socket.event('a').emit();
      same(heard.join(), 'first,second');
    },
    'addEventListener honours duplicates, capture, once, signal and handleEvent'() {
      const { socket, heard, note } = listening();
      const { instance } = socket;
      const [plain, controller] = [note('plain'), new AbortController()];
      const handler = {
        handleEvent(this: unknown): void {
          heard.push(this === handler ? 'object' : 'wrong receiver');
        },
      };
      same(instance.addEventListener('a', plain), undefined);
      instance.addEventListener('a', plain, { capture: false });
      instance.addEventListener('a', handler, { once: true, signal: controller.signal });
      instance.addEventListener('a', note('signal'), { signal: controller.signal });
      instance.addEventListener('a', plain, true);
      instance.addEventListener('a', note('last'));
      socket.event('a').emit();
      same(heard.splice(0).join(), 'plain,plain,object,signal,last');
      controller.abort();
      instance.addEventListener('a', note('too late'), { signal: controller.signal });
      instance.removeEventListener('a', plain);
      socket.event('a').emit();
      instance.removeEventListener('a', plain, { capture: true });
      equal([heard, socket.event('a').listenerCount], [['plain', 'last'], 1]);
    },
    'stopImmediatePropagation ends a DOM dispatch, and the event is left as it was'() {
      const { socket, heard, note } = listening();
      const event = new Event('a');

      socket.instance.addEventListener(
        'a',
        note('first', () => event.stopPropagation()),
      );
      socket.instance.addEventListener(
        'a',
        note('second', () => event.stopImmediatePropagation()),
      );
      socket.instance.addEventListener('a', note('third'));
      socket.event('a').emit(event);
      equal([heard, Object.hasOwn(event, 'stopImmediatePropagation')], [['first', 'second'], false]);
    },
    'an on<name> property is a listener, which keeps its place until it is emptied'() {
      const { socket, heard, note } = listening();
      const { instance } = socket;
      const message = socket.event('message');
      instance.addEventListener('message', note('before'));
      instance.onmessage = note('old');
      instance.addEventListener('message', note('after'));
      instance.onmessage = note('new');
      message.emit();
      instance.onmessage = null;
      same(message.listenerCount, 2);
      instance.onmessage = note('again');
      message.emit();
      instance.addEventListener('message', () => (instance.onmessage = null), true);
      message.emit();
      instance.onStatus = note('status');
      socket.event('status').emit();
      same(heard.join(), 'before,new,after,before,after,again,before,after,status');
    },
    'on and its kin give the double on a strict or deep mock, unless arranged otherwise'() {
      for (const unarranged of ['throw', 'deep'] as const) {
        const { socket, note } = listening({ unarranged });
        const other = mock<Socket>().instance;
        socket.when(s => s.once('ignored', arg.any()));
        socket.when(s => s.once('answered', arg.any())).returns(other);
        socket.when(s => s.once('refused', arg.any())).throws(boom);
        same(
          socket.instance.on('a', note('a')).off('b', note('b')).once('ignored', note('c')),
          socket.instance,
        );
        same(socket.instance.once('answered', note('d')), other);
        caught(() => socket.instance.once('refused', note('e')));
        equal(
          ['a', 'ignored', 'answered', 'refused'].map(name => socket.event(name).listenerCount),
          [1, 1, 1, 0],
        );
        socket.verify(s => s.on('a', arg.any()), times.once);
        socket.verifyAll();
      }
    },
    "a domain's own on and off are ordinary methods"() {
      type Lamp = Record<
        'on' | 'off' | 'removeAllListeners' | 'addEventListener',
        (...args: unknown[]) => void
      >;
      const { instance } = mock<Lamp>({ unarranged: 'throw' });
      for (const args of [[], ['red', 5], [5, explode], ['red', null]]) {
        caught(() => instance.on(...args));
        caught(() => instance.off(...args));
        caught(() => instance.addEventListener(...args));
      }
      caught(() => instance.on('red', {}));
      caught(() => instance.removeAllListeners(5));
    },
    "an emitter throws an 'error' that nobody listens for, and a DOM target does not"() {
      const { socket, heard, note } = listening();
      socket.instance.addEventListener('other', note('other'));
      same(socket.event('error').emit(boom), false);
      socket.instance.once('error', note('handled'));
      socket.instance.addEventListener('other', note('other'));
      socket.event('error').emit(boom);
      same(
        caught(() => socket.event('error').emit(boom)),
        boom,
      );
      isError(
        caught(() => socket.event('error').emit()),
        Error,
        "Unhandled 'error' event of Socket",
      );
      equal(heard, ['handled']);
    },
    'emits raises an event as the effect of a call'() {
      const { socket } = listening();
      const settings = mock<Settings>();
      const seen: unknown[] = [];
      socket
        .when(s => s.connect())
        .emits('open', 1)
        .emits(
          settings.event(s => s.onChange),
          'online',
        )
        .returns('done');
      settings.when(s => s.save()).emits(s => s.onChange, 'saved');
      socket.instance.on('open', value => seen.push(value));
      settings.instance.onChange(key => seen.push(key));
      seen.push(socket.instance.connect());
      settings.instance.save();
      equal(seen, [1, 'online', 'done', 'saved']);
    },
  }),
  ...rule(
    'E1',
    {
      async "Node's events.once works on a double, and an emitter's class mock throws an unheard error"() {
        const { EventEmitter, once } = node('events');
        for (const emitter of [
          mock<InstanceType<typeof EventEmitter>>({ unarranged: 'throw' }),
          mock(EventEmitter),
        ]) {
          const waiting = once(emitter.instance, 'ready');
          emitter.event('ready').emit(1, 2);
          equal(await waiting, [1, 2]);
          equal([emitter.event('ready').listenerCount, emitter.event('error').listenerCount], [0, 0]);
        }
        same(
          caught(() => mock(EventEmitter).event('error').emit(boom)),
          boom,
        );
      },
    },
    "Node's modules",
  ),
  ...rule('E2', {
    'a subscription gives a handle that ends it in each of four ways'() {
      const settings = mock<Settings>({ unarranged: 'throw' });
      const changes = settings.event(s => s.onChange);
      const seen: string[] = [];
      const listener = (key: string): number => seen.push(key);
      const ends = [
        (handle: Handle) => handle(),
        (handle: Handle) => handle.unsubscribe(),
        (handle: Handle) => handle.dispose(),
        (handle: Handle) => {
          using _ = handle;
        },
      ];
      settings.instance.onChange(listener);
      for (const end of ends) {
        const handle = settings.instance.onChange(listener);
        same(changes.listenerCount, 2);
        end(handle);
        end(handle);
        changes.emit('once');
      }
      equal([seen.length, Object.keys(settings.instance)], [4, ['onChange']]);
      settings.verifyAll();
    },
    'it finds listeners from before it was declared'() {
      const settings = mock<Settings>();
      const seen: string[] = [];
      same(
        settings.instance.onChange(key => seen.push(key)),
        undefined,
      );
      settings.clearCalls();
      equal([settings.event(s => s.onChange).emit('late'), seen], [true, ['late']]);
    },
    'arguments narrow it, and a listener that was ended during the dispatch is skipped'() {
      const settings = mock<Settings>();
      const all = settings.event(s => s.watch);
      const seen: string[] = [];
      settings.instance.watch('a', value => (seen.push(`a${value}`), handle()));
      const handle = settings.instance.watch('b', value => seen.push(`b${value}`));
      settings.event(s => s.watch('b', arg.any())).emit(1);
      all.emit(2);
      equal(seen, ['b1', 'a2']);
    },
    'observers, handler properties and removeListener(callback) work too'() {
      const settings = mock<Settings>({ unarranged: 'throw' });
      const seen: unknown[] = [];
      const [kept, removed] = [() => seen.push('kept'), () => seen.push('removed')];
      const [values, pings] = [settings.event(s => s.subscribe), settings.event(s => s.addListener)];
      settings.instance.subscribe({ next: value => seen.push(value) });
      settings.instance.subscribe(untyped({})).unsubscribe();
      settings.instance.addListener(removed);
      settings.instance.addListener(kept);
      settings.instance.removeListener(removed);
      settings.instance.onreset = reason => seen.push(reason);
      values.emit(1);
      pings.emit();
      settings.event(s => s.onreset).emit('reset');
      equal(seen, [1, 'kept', 'reset']);
    },
    'a partner method ends the subscription that had the same arguments'() {
      type Call = (key: string, listener: () => void, options?: object) => void;
      const keys = mock<Record<'watch' | 'unwatch' | 'offKey' | 'offer' | 'postoff', Call>>({
        unarranged: 'throw',
      });
      const [a, b] = ['a', 'b'].map(key => keys.event(k => k.watch(key, arg.any(), arg.any())));
      for (const key of ['a', 'a', 'b']) keys.instance.watch(key, explode, {});
      keys.instance.unwatch('a', explode);
      for (const other of [keys.instance.offer, keys.instance.postoff]) caught(() => other('b', explode));
      equal([a!.listenerCount, b!.listenerCount], [1, 1]);
      keys.instance.offKey('b', explode);
      equal([a!.listenerCount, b!.listenerCount], [1, 0]);
      caught(() => keys.instance.unwatch('c', explode));
    },
    async 'verifyListeners counts them, and explains a leak'() {
      const settings = mock<Settings & Socket>({ name: 'Settings' });
      const changes = settings.event(s => s.onChange);
      changes.verifyListeners(times.never);
      failsWith(
        changes.verifyListeners,
        'Expected Settings.onChange to have at least 1 listener, but it has 0 listeners.',
      );
      const end = settings.instance.onChange(explode);
      changes.verifyListeners();
      const { expected, actual } = fails(() => changes.verifyListeners(0));
      equal([expected, actual], ['no listener', '1 listener']);
      fails(() => settings.event('data').verifyListeners(2), "Settings's event 'data' to have 2 listeners");
      setTimeout(end);
      await eventually(() => changes.verifyListeners(0), { timeout: 30_000 });
    },
    'it works at the end of a chain, and after a reset'() {
      const settings = mock<Settings>();
      const changes = settings.event(s => s.section(arg.any()).onChange);
      const opened = settings.event(s => s.socket.on('open', arg.any()));
      const seen: unknown[] = [];
      const listener = (value: unknown): number => seen.push(value);
      settings.instance.section('a').onChange(listener);
      settings.reset();
      settings.instance.section('b').onChange(listener)();
      settings.instance.section('c').onChange(listener);
      settings.instance.socket.once('open', listener).on('close', listener);
      changes.emit('changed');
      opened.emit('open');
      opened.emit('open');
      equal(seen, ['changed', 'open']);
      settings.verifyAll();
    },
    'any way of adding a named listener can be selected, and a subscription can be raised before anyone subscribes'() {
      const { socket, heard, note } = listening();
      for (const method of ['on', 'addListener', 'once', 'prependListener', 'prependOnceListener'] as const) {
        same(socket.instance[method](method, note(method)), socket.instance);
        socket.event(s => s[method](method, arg.any())).emit();
      }
      socket.instance.addEventListener('dom', note('dom'));
      socket.event(s => s.addEventListener('dom', arg.any())).emit();
      same(heard.join(), 'on,addListener,once,prependListener,prependOnceListener,dom');

      const settings = mock<Settings>();
      const values = settings.event(s => s.subscribe);
      settings.instance.subscribe(untyped({ next: 1 }));
      settings.instance.onChange(explode);
      settings.instance.onChange(note('after the error'));
      equal(
        [values.listenerCount, caught(() => settings.event(s => s.onChange).emit('a')), heard.length],
        [0, boom, 6],
      );
    },
    'it gives way to an arranged link, and follows it'() {
      const [settings, inner] = [mock<Settings>(), mock<Settings>()];
      const seen: string[] = [];
      settings.when(s => s.section('a')).returns(inner.instance);
      const changes = settings.event(s => s.section('a').onChange);
      same(settings.instance.section('a'), inner.instance);
      inner.instance.onChange(key => seen.push(key));
      changes.emit('deep');
      equal(seen, ['deep']);
    },
    'what names no event is refused'() {
      const settings = mock<Settings>();
      refuses(() => settings.event(untyped(5)), "event needs an event's name or a selector");
      refuses(() => settings.event(s => (s.onreset = null)), 'cannot be selected by a write');
      refuses(() => settings.when(s => anyCall(s.save)).emits(untyped({ emit: 1 })), 'emits needs');
    },
  }),
  ...rule('E3', {
    async 'emitAsync calls all listeners at once, and waits for each'() {
      const { socket, heard, note } = listening();
      socket.instance
        .on(
          'a',
          note('slow', () => pause(5).then(note('slow done'))),
        )
        .on('a', note('quick'));
      const emitted = socket.event('a').emitAsync();
      same(heard.join(), 'slow,quick');
      equal([await emitted, heard.at(-1), await socket.event('b').emitAsync()], [true, 'slow done', false]);
    },
    async "a listener's error reaches the test, after the others in the DOM and before them in Node"() {
      const { socket, heard, note } = listening();
      socket.instance.on('node', explode).on('node', note('node'));
      socket.instance.onmessage = explode;
      socket.instance.addEventListener('message', () => explode());
      socket.instance.addEventListener('message', note('dom'));
      socket.instance.on('late', () => pause().then(explode)).on('late', () => pause(5).then(note('waited')));
      for (const name of ['node', 'message'])
        same(
          caught(() => socket.event(name).emit()),
          boom,
        );
      for (const name of ['node', 'late']) same(await rejection(socket.event(name).emitAsync()), boom);
      equal(heard, ['dom', 'waited']);
    },
    'clearing calls unsubscribes nobody, and a reset everybody'() {
      const settings = mock<Settings & Socket>();
      const events = [settings.event(s => s.onChange), settings.event('a'), settings.event('message')];
      const handle = settings.instance.onChange(explode);
      settings.instance.on('a', explode).onmessage = explode;
      settings.clearCalls();
      equal(
        events.map(event => event.listenerCount),
        [1, 1, 1],
      );
      settings.reset();
      handle();
      equal(
        events.map(event => event.listenerCount),
        [0, 0, 0],
      );
      check(typeof settings.instance.onChange(explode) === 'function', 'the subscription is still declared');
    },
  }),
];
