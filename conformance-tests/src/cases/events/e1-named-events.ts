import { arg, mock, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { equal, isError, same } from '../../support/check.ts';
import { boom, explode, listening, type Settings, type Socket } from '../../support/event-sources.ts';
import { node } from '../../support/runtime.ts';

export const e1NamedEvents: Case[] = [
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
];
