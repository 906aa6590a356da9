import { test } from 'node:test';
import { anything, instance, verify } from 'ts-mockito';
import { sell, stockWith } from './shop.js';

void test('takes what it sells', () => {
  const stock = stockWith(1);
  sell(instance(stock), 'apple');
  verify(stock.take('apple')).once();
});

void test('fails, before and after', () => {
  const stock = stockWith(1);
  sell(instance(stock), 'apple');
  verify(stock.take(anything())).never();
});
