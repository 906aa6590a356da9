import { EventEmitter, getEventListeners } from 'node:events';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { caught } from '../../../../../conformance-tests/src/support/caught.ts';
import { fails, untyped } from '../../../../../conformance-tests/src/support/check.ts';
import { mockStore } from '../../../../../conformance-tests/src/support/domain.ts';
import { boom, explode, listening } from '../../../../../conformance-tests/src/support/event-sources.ts';
import { allInstances, arg, mock, restoreAll, spyOn } from '../../support/library.ts';

type Source = Record<string, (...args: unknown[]) => unknown>;

afterEach(() => {
  restoreAll();
  vi.unstubAllGlobals();
});

describe('a named event', () => {
  test('reaches capturing listeners first, in the order in which they were added', () => {
    const { socket, heard, note } = listening();
    socket.instance.onmessage = note('handler');
    socket.instance.addEventListener('message', note('first'), true);
    socket.instance.addEventListener('message', note('second'), true);
    socket.event('message').emit();
    expect(heard).toEqual(['first', 'second', 'handler']);
  });

  test('reaches the handler property when it is selected by addEventListener too', () => {
    const { socket, heard, note } = listening();
    socket.instance.onmessage = note('handler');
    socket.event(s => s.addEventListener('message', arg.any())).emit();
    expect(heard).toEqual(['handler']);
  });

  test('skips a handler that a reset took away during the dispatch', () => {
    const { socket } = listening();
    socket.instance.addEventListener('message', () => socket.reset());
    socket.instance.onmessage = explode;
    expect(socket.event('message').emit()).toBe(true);
  });

  test('is stopped by a DOM listener, though there are Node listeners too', () => {
    const { socket } = listening();
    const event = new Event('a');
    socket.instance.on('a', () => {}).addEventListener('a', () => event.stopImmediatePropagation());
    socket.instance.addEventListener('a', explode);
    expect(socket.event('a').emit(event)).toBe(true);
  });

  test.each([
    ['has', Event],
    ['lacks', undefined],
  ])('gives DOM listeners a plain object where the runtime %s Event', (_, eventClass) => {
    const { socket } = listening();
    const [payload, seen] = [{ data: 1 }, [] as unknown[]];
    socket.instance.addEventListener('a', event => seen.push(event));
    vi.stubGlobal('Event', eventClass);
    socket.event('a').emit(payload);
    expect(seen).toEqual([{ data: 1 }]);
  });

  test("does not take a third argument of on for the DOM's options", () => {
    const source = mock<Source>();
    source.instance.on!('a', () => {}, { once: true });
    source.event('a').emit();
    source.event('a').verifyListeners(1);
  });

  test('reaches the listeners of several names in the order in which they were added', () => {
    const { socket, heard, note } = listening();
    socket.instance.on('a', note('first')).on('b', note('second')).on('a', note('third'));
    socket.event(s => s.on(arg.any(), arg.instanceOf(Function) as never)).emit();
    expect(heard).toEqual(['first', 'second', 'third']);
  });

  test.each(['mock', 'allInstances'] as const)(
    "does not take a class's method for a handler, under %s",
    kind => {
      class Client {
        onmessage(): void {}
      }
      const client = kind === 'mock' ? mock(Client) : allInstances(Client);
      client.event(untyped('message')).verifyListeners(0);
    },
  );

  test.each<[string, (listener: () => void) => { event(name: never): { emit(): unknown } }]>([
    ['a function', listener => given(source => source.on!('a', listener))],
    ['an object', listener => given(source => source.addEventListener!('a', { handleEvent: listener }))],
    ['a handler', listener => given(source => (source.ona = listener))],
    ["a real object's handler", listener => spyOn({ ona: listener, close() {} }, 'close')],
    ["a real emitter's listener", listener => spyOn(new EventEmitter().on('a', listener))],
  ])('starts the stack of a failure inside %s there', (_, sourceWith) => {
    function failingListener(): void {
      mockStore().verify(s => s.close());
    }
    const { stack } = fails(() => sourceWith(failingListener).event(untyped('a')).emit());
    expect(/\n {4}at .*/.exec(stack!)![0]).toContain('failingListener');
  });

  function given(subscribe: (source: Source) => unknown) {
    const source = mock<Source>();
    subscribe(source.instance);
    return source;
  }
});

describe('over a real object', () => {
  test("a selected on reaches an emitter's listeners of the names that it accepts", () => {
    const { heard, note } = listening();
    const emitter = new EventEmitter().on('user:added', note('before the spy'));
    const spy = spyOn(emitter);
    emitter.on('user:left', note('after')).on('other', explode);
    spy.event(e => e.on).verifyListeners(3);
    spy.event(e => e.on(arg.matches(/^user:/), arg.any())).emit();
    expect(heard).toEqual(['before the spy', 'after']);
  });

  test("an emitter's listener that throws keeps the event from the rest", () => {
    const { heard, note } = listening();
    const spy = spyOn(new EventEmitter().on('a', explode).on('a', note('late')));
    expect(caught(() => spy.event('a').emit())).toBe(boom);
    expect(heard).toEqual([]);
  });

  test('an emitter behind a link has each of its listeners reached once', () => {
    const { heard, note } = listening();
    const socket = new EventEmitter().on('data', note('before the mock'));
    const client = mock<{ socket: EventEmitter }>({ props: { socket } });
    client.when(c => c.socket.getMaxListeners()).returns(1);
    const data = client.event(c => c.socket.on('data', arg.any()));
    client.instance.socket.on('data', note('through the link'));
    data.emit();
    expect(heard).toEqual(['before the mock', 'through the link']);
  });

  test('an emitter that also keeps DOM listeners has both kinds reached', () => {
    const { heard, note } = listening();
    const hybrid = Object.assign(new EventEmitter(), {
      addEventListener(_name: string, _listener: object) {},
    });
    const spy = spyOn(hybrid);
    hybrid.on('a', note('node')).addEventListener('a', note('dom'));
    spy.event('a').emit();
    expect(heard).toEqual(['node', 'dom']);
  });

  test("a home-made emitter's once listener fires once", () => {
    const { heard, note } = listening();
    const bus = {
      rawListeners: [] as unknown[],
      once: (_name: string, listener: () => void) => bus.rawListeners.push(listener),
    };
    const spy = spyOn(bus);
    bus.once('a', note('once'));
    expect([spy.event('a').emit(), spy.event('a').emit(), heard]).toEqual([true, false, ['once']]);
  });

  test("a handler in props replaces the object's own", () => {
    const { heard, note } = listening();
    const spy = spyOn({ onmessage: note('real') }, { props: { onmessage: note('from props') } });
    spy.event('message').emit();
    expect(heard).toEqual(['from props']);
  });

  test.each(['raised', 'removed'])(
    'a capturing once listener that is %s leaves nothing on an EventTarget',
    end => {
      const { heard, note } = listening();
      const [target, listener] = [new EventTarget(), note('once')];
      const spy = spyOn(target);
      target.addEventListener('a', listener, { once: true, capture: true });
      if (end === 'raised') spy.event('a').emit(new Event('a'));
      else target.removeEventListener('a', listener, { capture: true });
      expect(getEventListeners(target, 'a')).toEqual([]);
      expect(heard).toEqual(end === 'raised' ? ['once'] : []);
    },
  );

  test('the partner of a declared subscription does not run, since the subscription did not', () => {
    const settings: Source = { onChange: explode, offChange: explode };
    const changes = spyOn(settings).event(s => s.onChange);
    settings.onChange!(explode);
    settings.offChange!(explode);
    changes.verifyListeners(0);
  });
});

describe('a subscription', () => {
  test("can be a class's method", () => {
    class Settings {
      onChange(_listener: () => void): void {}
    }
    const settings = mock(Settings);
    const changes = settings.event(s => s.onChange);
    settings.instance.onChange(explode);
    changes.verifyListeners(1);
  });

  test.each<[string, (next: () => void) => unknown[]]>([
    ['after a key', next => ['theme', { next }]],
    ['after an object that cannot be looked at', next => [new Proxy({}, { has: explode }), { next }]],
    ['whose next is computed', next => [Object.defineProperty({}, 'next', { get: () => next.bind(null) })]],
  ])('takes an observer %s', (_, argumentsWith) => {
    const { heard, note } = listening();
    const source = mock<Source>();
    source.instance.watch!(...argumentsWith(note('next')));
    source.event(s => s.watch).emit();
    expect(heard).toEqual(['next']);
  });

  test.each([
    ['offChange', ['onChange'], ['addChangeListener']],
    ['removeChangeListener', ['addChangeListener'], ['onChange']],
    ['unsubscribeFromPrices', ['subscribeToPrices'], ['subscribe']],
    ['unsubscribe', ['subscribe'], ['subscribeToNews']],
    ['removeListener', ['onChange', 'subscribe'], []],
    ['offChange', ['attach'], []],
    ['offChange', ['changed'], ['subscribe']],
    ['offChange', ['onChanged', 'onDidChange', 'on_change'], []],
    ['offItem', ['onItems'], []],
    ['offViewLoad', ['onViewLoad'], ['onViewDidLoad']],
    ['offError', ['onError'], ['onHandlerError']],
    ['off_login', ['on_login'], ['on_log_in']],
    ['offEnd', ['onEnd'], ['onSend']],
  ])('is ended by %s if it came from %j, and not from %j', (partner, ended, kept) => {
    const source = mock<Source>();
    const methods = [...ended, ...kept];
    for (const method of [...methods, partner]) source.instance[method]!(explode);
    expect(methods.filter(method => source.event(s => s[method]).listenerCount > 0)).toEqual(kept);
  });

  test('is ended by its partner, whatever other members have a name that fits better', () => {
    const source = mock<Source>({ props: { title: untyped('Settings') } });
    source.instance.change!('theme');
    source.instance.subscribe!(explode);
    source.instance.offChange!(explode);
    source.event(s => s.subscribe).verifyListeners(0);
  });

  test('is not ended by the partner of another declared one, which nobody has used', () => {
    const source = mock<Source>();
    source.event(s => s.onOpen);
    source.instance.subscribe!(explode);
    source.instance.offOpen!(explode);
    source.event(s => s.subscribe).verifyListeners(1);
  });

  test('is not its own partner', () => {
    const files = mock<Source>();
    const removals = files.event(f => f.remove);
    files.instance.remove!('a.txt', explode);
    files.instance.remove!('a.txt', explode);
    removals.verifyListeners(2);
  });
});

describe("an emitter's own addEventListener", () => {
  class Socket extends EventEmitter {
    addEventListener(name: string, listener: (event: unknown) => void) {
      this.on(name, data => listener({ data }));
    }
  }
  class Feed extends EventEmitter {
    readonly #listeners: unknown[] = [];

    addEventListener(_name: string, listener: (event: unknown) => void) {
      this.#listeners.push(listener);
    }
  }

  test.each([
    ['hands the listener on to the emitter', Socket, { data: 'hello' }],
    ['keeps the listener itself', Feed, 'hello'],
  ])('is heard once where it %s', (_, Type, event) => {
    const source = new Type();
    const spy = spyOn(source);
    const heard: unknown[] = [];
    source.addEventListener('message', each => heard.push(each));
    spy.event('message').emit('hello');
    expect(heard).toEqual([event]);
  });
});

test('offLoad ends a subscription by onLoaded', () => {
  const source = mock<Source>();
  const listener = () => {};
  source.instance['onLoaded']!(listener);
  source.event('loaded').verifyListeners(1);
  source.instance['offLoad']!(listener);
  source.event('loaded').verifyListeners(0);
});
