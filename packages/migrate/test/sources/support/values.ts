import { createRequire } from 'node:module';
import { Window } from 'happy-dom';
import { Temporal } from 'temporal-polyfill';
import type { ValueKind } from '../../../src/sources/equalities.ts';

interface Page {
  readonly document: {
    createElement(tag: string): { textContent: string | null };
    createTextNode(text: string): object;
  };
}

const { JSDOM } = createRequire(import.meta.url)('jsdom') as { JSDOM: new () => { window: Page } };
export const jsdom: Page = new JSDOM().window;

/** Values that are alike, each made anew for every comparison. */
export interface Family {
  readonly kinds: readonly ValueKind[];
  readonly values: readonly (() => unknown)[];
}

const KEY = Symbol('key');
const [SHARED_ERROR, SHARED_KEY] = [new Error('a'), { id: 1 }];

export class Point {
  x: unknown;
  constructor(x: unknown) {
    this.x = x;
  }
}

class Computed {
  get x(): number {
    return 1;
  }
}

class Secret {
  readonly #value: number;
  constructor(value: number) {
    this.#value = value;
  }
  reveal(): number {
    return this.#value;
  }
}

class Digits {
  readonly #all: number[];
  constructor(...all: number[]) {
    this.#all = all;
  }
  [Symbol.iterator](): Iterator<number> {
    return this.#all.values();
  }
}

class MoreDigits extends Digits {}
class Tags extends Set<number> {}
class Failure extends Error {}

function nodesOf({ document }: Page): Family {
  const element = (tag: string, textContent: string) =>
    Object.assign(document.createElement(tag), { textContent });
  const kept = element('li', 'a');
  return {
    kinds: ['node'],
    values: [
      () => kept,
      () => element('li', 'a'),
      () => element('li', 'b'),
      () => element('h1', 'a'),
      () => element('h2', 'a'),
      () => document.createTextNode('a'),
      () => document.createTextNode('b'),
    ],
  };
}

const family = (kinds: readonly ValueKind[], ...values: (() => unknown)[]): Family => ({ kinds, values });

export const FAMILIES: readonly Family[] = [
  family([], ...[0, 1, Number.NaN, '', '1', true, null, 1n, KEY, Math.abs].map(value => () => value)),
  family(['undefinedField'], ...[undefined, null, 0].map(value => () => value)),
  family(
    [],
    () => ({}),
    () => ({ x: 1 }),
    () => ({ x: 2 }),
    () => Object.defineProperty({}, 'x', { value: 1 }),
    () => new Point(1),
    () => new Computed(),
    () => new Secret(1),
    () => new Secret(2),
    () => ({ x: () => 1 }),
  ),
  family(
    ['undefinedField'],
    () => ({}),
    () => ({ x: undefined }),
    () => ({ x: 1 }),
    () => ({ x: 1, y: undefined }),
    () => new Computed(),
  ),
  family(
    ['symbolKey'],
    () => ({ x: 1, [KEY]: 1 }),
    () => ({ x: 1, [KEY]: 2 }),
    () => ({ x: 1 }),
  ),
  family(
    ['array'],
    () => [],
    () => [1],
    () => [1, undefined],
    () => [undefined, 1],
  ),
  family(
    ['array', 'oddArray'],
    () => [1],
    () => [undefined, 1],
    () => Object.assign([], { 1: 1 }),
    () => Object.assign([1], { length: 2 }),
    () => Object.assign([1], { total: 5 }),
  ),
  family(
    [],
    () => new Date(1),
    () => new Date(2),
    () => /a/,
    () => /a/i,
    () => /b/,
  ),
  family(
    ['error'],
    () => SHARED_ERROR,
    () => new Error('a'),
    () => new Error('b'),
    () => new TypeError('a'),
    () => new Failure('a'),
    () => new Error('a', { cause: 1 }),
    () => new Error('a', { cause: 2 }),
    () => Object.assign(new Error('a'), { code: 1 }),
    () => new AggregateError([1], 'a'),
    () => new AggregateError([2], 'a'),
    () => new DOMException('a', 'AbortError'),
    () => new DOMException('a', 'TimeoutError'),
  ),
  family(
    ['collection'],
    () => new Set([1, 2]),
    () => new Set([2, 1]),
    () => new Set([1, 3]),
    () => new Tags([1, 2]),
    () => new Set([{ x: 1 }, { x: 1 }]),
    () => new Set([{ x: 1 }, { x: 2 }]),
    () => new Map([['a', 1]]),
    () => new Map([['a', 2]]),
    () => new Map([['b', undefined]]),
  ),
  family(
    ['collection', 'objectKeys'],
    () => new Map([[SHARED_KEY, 1]]),
    () => new Map([[{ id: 1 }, 1]]),
    () => new Map([[{ id: 2 }, 1]]),
  ),
  family(
    ['iterable'],
    () => Uint8Array.of(1),
    () => Uint8Array.of(2),
    () => Int8Array.of(1),
    () => Buffer.of(1),
    () => new Digits(1),
    () => new Digits(2),
    () => new MoreDigits(1),
  ),
  family(
    ['iterable', 'builtIn'],
    () => new URLSearchParams('a=1'),
    () => new URLSearchParams('a=2'),
  ),
  family(
    ['builtIn'],
    () => new URL('https://shop.test/a'),
    () => new URL('https://shop.test/b'),
    () => Uint8Array.of(1).buffer,
    () => Uint8Array.of(2).buffer,
    () => new DataView(Uint8Array.of(1).buffer),
    () => new DataView(Uint8Array.of(2).buffer),
    () => Object(1),
    () => Object(2),
    () => Promise.resolve(1),
    () => new WeakMap(),
    () => Temporal.PlainDate.from('2020-01-01'),
    () => Temporal.PlainDate.from('2020-01-02'),
  ),
  nodesOf(jsdom),
  nodesOf(new Window() as Page),
];
