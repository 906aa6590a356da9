import type { EventEmitter } from 'node:events';
import type { Socket } from 'node:net';
import { mock, type MockEvent } from '@semantic-mocking/abstractions';
import { expect, test } from 'tstyche';

interface Feed {
  on(name: 'item', listener: (id: number, title: string) => void): this;
  on(name: 'end' | 'close', listener: () => void): this;
  on(name: string, listener: (...args: unknown[]) => void): this;
  onChange(listener: (key: string) => void): () => void;
  onOptional?(listener: (flag: boolean) => void): void;
  watch(key: string, listener: (value: number) => void, options?: { deep: boolean }): void;
  subscribe(observer: { next(value: Date): void } | ((value: Date) => void)): void;
  onstatus: ((code: number) => void) | null;
  onReady?: (at: Date) => void;
  refresh(): void;
}

const feed = mock<Feed>();

test('a subscription has the payload of its listener', () => {
  expect(feed.event(f => f.onChange)).type.toBe<MockEvent<[key: string]>>();
  expect(feed.event(f => f.onOptional)).type.toBe<MockEvent<[flag: boolean]>>();
  expect(feed.event(f => f.watch)).type.toBe<MockEvent<[value: number]>>();
  expect(feed.event(f => f.subscribe).emit).type.toBeCallableWith(new Date());
  expect(feed.event(f => f.subscribe).emit).type.not.toBeCallableWith(1);
  expect(feed.event(f => f.onstatus)).type.toBe<MockEvent<[code: number]>>();
  expect(feed.event(f => f.onReady)).type.toBe<MockEvent<[at: Date]>>();
  expect(feed.event(f => f.onChange).emit).type.not.toBeCallableWith(1);
  expect(feed.event(f => f.onChange).emitAsync).type.not.toBeCallableWith();
});

test('a named event has the payload that the type declares for it', () => {
  expect(feed.event('item')).type.toBe<MockEvent<[id: number, title: string]>>();
  expect(feed.event('close')).type.toBe<MockEvent<[]>>();
  expect(feed.event('status')).type.toBe<MockEvent<[code: number]>>();
  expect(feed.event('other')).type.toBe<MockEvent>();
  expect(feed.event('item').emit).type.not.toBeCallableWith('1', 'title');
  expect(mock<object>().event('any').emit).type.toBeCallableWith(1, 2);
});

test("Node's and the DOM's own types work", () => {
  expect(mock<WebSocket>().event('close').emit).type.toBeCallableWith(new CloseEvent('close'));
  expect(mock<WebSocket>().event('close').emit).type.not.toBeCallableWith('close');
  expect(mock<EventTarget>().event('ping').emit).type.toBeCallableWith(new Event('ping'));
  expect(mock<EventTarget>().event('ping').emit).type.not.toBeCallableWith(1);
  expect(mock<Socket>().event('close').emit).type.toBeCallableWith(true);
  expect(mock<Socket>().event('close').emit).type.not.toBeCallableWith('yes');
  expect(mock<EventEmitter>().event('any').emit).type.toBeCallableWith(1, 'two');
});

test('a generic event map takes its payloads, as far as the compiler can see them', () => {
  interface Events {
    tick: [count: number];
    stop: [reason: string];
  }
  interface Bus {
    on<Name extends keyof Events>(name: Name, listener: (...args: Events[Name]) => void): void;
  }
  expect(mock<Bus>().event('tick').emit).type.toBeCallableWith(1);
  expect(mock<Bus>().event('tick').emit).type.not.toBeCallableWith(true);
  expect(mock<EventEmitter<Events>>().event('tick').emit).type.toBeCallableWith(1);
});

test('a name must be among those declared, where they are a closed list', () => {
  interface Desk<Item> {
    on(name: 'closing', listener: () => void): void;
    on(name: 'returned', listener: (item: Item) => void): void;
    onerror: ((code: number) => void) | null;
  }
  expect(mock<Desk<number>>().event).type.toBeCallableWith('closing');
  expect(mock<Desk<number>>().event).type.toBeCallableWith('error');
  expect(mock<Desk<number>>().event).type.not.toBeCallableWith('closng');
  function raise<Item>(item: Item) {
    mock<Desk<Item>>().event('returned').emit(item);
  }
  raise(1);
  interface Many {
    on(name: 'e0', listener: () => void): void;
    on(name: 'e1', listener: () => void): void;
    on(name: 'e2', listener: () => void): void;
    on(name: 'e3', listener: () => void): void;
    on(name: 'e4', listener: () => void): void;
    on(name: 'e5', listener: () => void): void;
    on(name: 'e6', listener: () => void): void;
    on(name: 'e7', listener: () => void): void;
    on(name: 'e8', listener: () => void): void;
    on(name: 'e9', listener: () => void): void;
    on(name: 'e10', listener: () => void): void;
    on(name: 'e11', listener: () => void): void;
    on(name: 'e12', listener: () => void): void;
    on(name: 'e13', listener: () => void): void;
    on(name: 'e14', listener: () => void): void;
    on(name: 'e15', listener: () => void): void;
    on(name: 'e16', listener: () => void): void;
  }
  expect(mock<Many>().event).type.toBeCallableWith('e0');
});

test('emits checks the payload too', () => {
  const refresh = feed.when(f => f.refresh());
  refresh
    .emits('item', 1, 'title')
    .emits(f => f.onChange, 'key')
    .emits(feed.event('status'), 200);
  expect(refresh.emits).type.not.toBeCallableWith('item', 'title');
  expect(refresh.emits).type.not.toBeCallableWith((f: Feed) => f.onChange, 1);
  expect(refresh.emits).type.not.toBeCallableWith(feed.event('status'), '200');
});
