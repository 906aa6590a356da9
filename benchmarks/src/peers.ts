import { createRequire } from 'node:module';
import { verifyWith, type Expect } from './engines.ts';
import { checkOut, order, type Shop, type UsedMembers } from './work.ts';

interface Stubbable<Value> {
  mockReturnValue(value: Value): unknown;
}

function extendedTest(
  shop: UsedMembers & { price: { calledWith(item: number): Stubbable<number> }; currency: Stubbable<string> },
  expect: Expect,
): void {
  shop.price.calledWith(1).mockReturnValue(7);
  shop.currency.mockReturnValue('EUR');
  checkOut(shop);
  verifyWith(expect, shop);
}

/** The typical test in other libraries that mock an interface. */
export const loadPeer: Record<string, () => Promise<() => void>> = {
  async 'jest-mock-extended'() {
    const [jest, { expect }] = await Promise.all([import('jest-mock'), import('expect')]);
    // It takes its mocker from a module that only Jest can load. Here it gets the one that the adapter uses.
    const require = createRequire(import.meta.url);
    const globals = createRequire(require.resolve('jest-mock-extended')).resolve('@jest/globals');
    require.cache[globals] = { loaded: true, exports: { jest } } as NodeJS.Module;
    Object.assign(globalThis, { jest });
    const { mock } = require('jest-mock-extended') as typeof import('jest-mock-extended');
    return () => extendedTest(mock<Shop>(), expect);
  },

  async 'vitest-mock-extended'() {
    const [{ mock }, { expect }] = await Promise.all([import('vitest-mock-extended'), import('vitest')]);
    return () => extendedTest(mock<Shop>(), expect);
  },

  async 'strong-mock'() {
    const { mock, verify, when } = await import('strong-mock');
    return () => {
      const shop = mock<Shop>();
      when(() => shop.price(1))
        .thenReturn(7)
        .times(3);
      when(() => shop.currency()).thenReturn('EUR');
      when(() => shop.save(order())).thenReturn();
      checkOut(shop);
      verify(shop);
    };
  },

  async substitute() {
    const { Substitute } = await import('@fluffy-spoon/substitute');
    return () => {
      const shop = Substitute.for<Shop>();
      shop.price(1).returns(7);
      shop.currency().returns('EUR');
      checkOut(shop);
      shop.received(3).price(1);
      shop.received().save(order());
    };
  },
};
