import { anyCall, arg, eventually, mock, spyOn, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { equal, fails, failsWith, refuses, same, untyped } from '../../support/check.ts';
import {
  boom,
  explode,
  listening,
  type Handle,
  type Settings,
  type Socket,
} from '../../support/event-sources.ts';

export const e2Subscriptions: Case[] = rule('E2', {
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
  'it finds an observer from before it was declared, a double too'() {
    const settings = mock<Settings>();
    const [observer, seen] = [mock<{ next(value: number): void }>(), [] as number[]];
    Reflect.apply(settings.instance.subscribe, undefined, [
      mock().instance,
      { next: (value: number) => seen.push(value) },
    ]);
    settings.instance.subscribe(observer.instance);
    const values = settings.event(s => s.subscribe);
    fails(() => values.verifyListeners(0), 'but it has 2 listeners');
    values.emit(1);
    equal(seen, [1]);
    observer.verify(o => o.next(1), times.once);
  },
  'a partner method leaves the same listener on other events'() {
    const rows = [
      ['onOpen', 'onClose', 'offOpen'],
      ['onOpen', 'onOpenError', 'offOpen'],
      ['onDidChange', 'onDidSave', 'removeChangeListener'],
      ['addOpenListener', 'addCloseListener', 'removeOpenListener'],
      ['subscribeToPrices', 'subscribeToNews', 'unsubscribeFromPrices'],
      ['watch', 'subscribe', 'unwatch'],
    ] as const;
    for (const [ended, kept, partner] of rows) {
      const source = mock<Record<string, (listener: () => void) => unknown>>();
      const events = [ended, kept].map(name => source.event(s => s[name]));
      for (const name of [ended, kept, partner, partner]) source.instance[name]!(explode);
      equal(
        events.map(event => event.listenerCount),
        [0, 1],
      );
    }
    const door = mock<Record<'onClose' | 'offOpen', (listener: () => void) => unknown>>();
    door.instance.onClose(explode);
    door.instance.offOpen(explode);
    door.event(d => d.onClose).verifyListeners(1);
  },
  'a method for named listeners, selected without a name, has those of every name'() {
    const { socket, heard, note } = listening();
    const [all, some] = [socket.event(s => s.on), socket.event(s => s.on(arg.matches(/^b/), arg.any()))];
    all.verifyListeners(0);
    socket.instance.on('a', note('a')).once('b', note('b'));
    fails(() => all.verifyListeners(0), 'Socket.on to have no listener, but it has 2');
    some.emit();
    all.emit();
    equal(heard, ['b', 'a']);
    socket.instance.addEventListener('c', explode);
    socket.instance.removeAllListeners();
    socket.event(s => s.addEventListener).verifyListeners(1);
  },
  'a name reaches those who subscribed through its method'() {
    const settings = mock<Settings>();
    settings.instance.onChange(explode);
    fails(() => settings.event('change').verifyListeners(0), 'it has 1 listener');
  },
  "a spied EventTarget's once listener fires once, whoever raises the event"() {
    // happy-dom's targets call their own `removeEventListener`. The mock must add no call to those.
    let ownRemovals = 0;
    const bare = Object.assign(new EventTarget(), { removeEventListener: () => ownRemovals++ });
    bare.addEventListener('a', () => {}, { once: true });
    bare.dispatchEvent(new Event('a'));

    for (const isRealFirst of [true, false]) {
      const target = new EventTarget();
      using spy = spyOn(target);
      let heard = 0;
      target.addEventListener('a', () => heard++, { once: true });
      const raises = [() => target.dispatchEvent(new Event('a')), () => spy.event('a').emit(new Event('a'))];
      for (const raise of isRealFirst ? raises : raises.toReversed()) raise();
      same(heard, 1);
      spy.event('a').verifyListeners(0);
      spy.verify(t => anyCall(t.addEventListener), times.once);
      spy.verify(t => anyCall(t.removeEventListener), isRealFirst ? ownRemovals : 0);
    }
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
});
