import { mock, when } from 'ts-mockito';

export interface Stock {
  count(item: string): number;
  take(item: string): void;
}

export function sell(stock: Stock, item: string): boolean {
  if (stock.count(item) === 0) return false;
  stock.take(item);
  return true;
}

export function stockWith(apples: number) {
  const stock = mock<Stock>();
  when(stock.count('apple')).thenReturn(apples);
  return stock;
}
