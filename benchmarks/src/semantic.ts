import { BehaviourFor, mock, SemanticMock, type Mock } from '@semantic-mocking/abstractions';
import { checkOut, order, type Order, type Shop } from './work.ts';

export function stubbedMock(): Mock<Shop> {
  const shop = mock<Shop>();
  shop.when(s => s.price(1)).returns(7);
  return shop;
}

/** The typical test on a plain mock. */
export function plainTest(): void {
  const shop = stubbedMock();
  shop.when(s => s.currency()).returns('EUR');
  checkOut(shop.instance);
  shop.verify(s => s.price(1), 3);
  shop.verify(s => s.save(order()));
}

class Arrangements extends BehaviourFor<ShopMock> {
  sells(item: number, price: number): this {
    this.mock.when(s => s.price(item)).returns(price);
    return this;
  }

  chargesIn(currency: string): this {
    this.mock.when(s => s.currency()).returns(currency);
    return this;
  }
}

class Assertions extends BehaviourFor<ShopMock> {
  priceWasAsked(item: number, count: number): this {
    this.mock.verify(s => s.price(item), count);
    return this;
  }

  orderWasSaved(saved: Order): this {
    this.mock.verify(s => s.save(saved));
    return this;
  }
}

class ShopMock extends SemanticMock<Shop> {
  override readonly arrange: Arrangements = new Arrangements(this);
  override readonly assert: Assertions = new Assertions(this);
}

/** The same through a vocabulary. */
export function vocabularyTest(): void {
  const shop = new ShopMock();
  shop.arrange.sells(1, 7).chargesIn('EUR');
  checkOut(shop.instance);
  shop.assert.priceWasAsked(1, 3).orderWasSaved(order());
}
