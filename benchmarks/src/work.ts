export interface Order {
  id: number;
  customer: { name: string };
  total: number;
}

/** Twenty members, of which the typical test uses three. */
export interface Shop extends Record<
  `other${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16}`,
  () => void
> {
  price(item: number): number;
  currency(): string;
  save(order: Order): void;
}

export type UsedMembers = Pick<Shop, 'price' | 'currency' | 'save'>;

export function order(total = 21): Order {
  return { id: 1, customer: { name: 'Ada' }, total };
}

/** The tested code: five calls, one with an object. It throws if an arrangement did not take, so no contender wins by doing less. */
export function checkOut(shop: UsedMembers): void {
  const total = shop.price(1) + shop.price(1) + shop.price(1);
  if (total !== 21 || shop.currency() !== 'EUR') throw new Error('The arrangements did not take.');
  shop.save(order(total));
}
