import { test } from 'node:test';
import { anything, instance, verify } from 'ts-mockito';
import { sell, stockWith } from './shop.js';

test('takes what it sells', () => {
  const stock = stockWith(1);
  sell(instance(stock), 'apple');
  verify(stock.take('apple')).once();
});

test('fails, before and after', () => {
  const stock = stockWith(1);
  sell(instance(stock), 'apple');
  verify(stock.take(anything())).never();
});
