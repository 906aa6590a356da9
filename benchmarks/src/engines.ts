import assert from 'node:assert/strict';
import { mock as tracker } from 'node:test';
import type { Adapter } from '@semantic-mocking/abstractions';
import { checkOut, order, type Shop, type UsedMembers } from './work.ts';

/** An adapter, and the same work on its bare engine. */
export interface Engine {
  readonly adapter: Adapter;
  /** The typical test, with the engine's usual assertions and only the members that are used. */
  typicalTest(): void;
  /** An object whose `price` is stubbed. */
  stubbedShop(): Pick<Shop, 'price'>;
  /** What a user does after each test, so that the engine lets go of its mocks. */
  release?(): void;
}

export const ENGINE_NAMES = ['jest', 'vitest', 'sinon', 'node', 'tsmockito'] as const;
export type EngineName = (typeof ENGINE_NAMES)[number];

interface JestLikeMock {
  (...args: unknown[]): never;
  mockReturnValue(value: unknown): JestLikeMock;
}

export type Expect = (actual: unknown) => {
  toHaveBeenCalledTimes(count: number): void;
  toHaveBeenCalledWith(...args: unknown[]): void;
};

export function verifyWith(expect: Expect, shop: UsedMembers): void {
  expect(shop.price).toHaveBeenCalledTimes(3);
  expect(shop.save).toHaveBeenCalledWith(order());
}

function jestLike(adapter: Adapter, createMock: () => unknown, expect: Expect): Engine {
  const fn = createMock as () => JestLikeMock;
  return {
    adapter,
    typicalTest() {
      const shop = { price: fn().mockReturnValue(7), currency: fn().mockReturnValue('EUR'), save: fn() };
      checkOut(shop);
      verifyWith(expect, shop);
    },
    stubbedShop: () => ({ price: fn().mockReturnValue(7) }),
  };
}

/** Loaded one at a time, since each measure has a process to itself. */
export const loadEngine: Record<EngineName, () => Promise<Engine>> = {
  async jest() {
    const [{ adapter }, { fn }, { expect }] = await Promise.all([
      import('@semantic-mocking/adapter-jest'),
      import('jest-mock'),
      import('expect'),
    ]);
    return jestLike(adapter, fn, expect);
  },

  async vitest() {
    const [{ adapter }, { vi, expect }] = await Promise.all([
      import('@semantic-mocking/adapter-vitest'),
      import('vitest'),
    ]);
    return jestLike(adapter, vi.fn, expect);
  },

  async sinon() {
    const [{ adapter }, { default: sinon }] = await Promise.all([
      import('@semantic-mocking/adapter-sinon'),
      import('sinon'),
    ]);
    return {
      adapter,
      typicalTest() {
        const shop = {
          price: sinon.stub().returns(7),
          currency: sinon.stub().returns('EUR'),
          save: sinon.stub(),
        };
        checkOut(shop);
        sinon.assert.calledThrice(shop.price);
        sinon.assert.calledWith(shop.save, order());
      },
      stubbedShop: () => ({ price: sinon.stub().returns(7) }),
      release: () => sinon.restore(),
    };
  },

  async node() {
    const { adapter } = await import('@semantic-mocking/adapter-node');
    return {
      adapter,
      typicalTest() {
        const shop = { price: tracker.fn(() => 7), currency: tracker.fn(() => 'EUR'), save: tracker.fn() };
        checkOut(shop);
        assert.equal(shop.price.mock.callCount(), 3);
        assert.deepEqual(shop.save.mock.calls[0]!.arguments, [order()]);
      },
      stubbedShop: () => ({ price: tracker.fn(() => 7) }),
      release: () => tracker.reset(),
    };
  },

  async tsmockito() {
    const [{ adapter }, { default: mockito }] = await Promise.all([
      import('@semantic-mocking/adapter-tsmockito'),
      import('ts-mockito'),
    ]);
    const { deepEqual, instance, mock, verify, when } = mockito;
    const stubbed = (): Shop => {
      const shop = mock<Shop>();
      when(shop.price(1)).thenReturn(7);
      return shop;
    };
    return {
      adapter,
      typicalTest() {
        const shop = stubbed();
        when(shop.currency()).thenReturn('EUR');
        checkOut(instance(shop));
        verify(shop.price(1)).thrice();
        verify(shop.save(deepEqual(order()))).called();
      },
      stubbedShop: () => instance(stubbed()),
    };
  },
};
