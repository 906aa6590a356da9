import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Engine, EngineName } from '../engines.ts';
import { liveHeap, type Row } from '../harness.ts';
import { stubbedMock } from '../semantic.ts';
import type { Shop } from '../work.ts';
import { callRepeatedly } from './speed.ts';

export async function memoryPerCall(engine: Engine): Promise<Row[]> {
  const count = 50_000;
  const kept: unknown[] = [];
  async function bytesPerCall(shop: Pick<Shop, 'price'>): Promise<number> {
    kept.push(shop);
    shop.price(1);
    const before = await liveHeap();
    callRepeatedly(shop, count);
    return ((await liveHeap()) - before) / count;
  }
  const value = await bytesPerCall(stubbedMock().instance);
  const baseline = await bytesPerCall(engine.stubbedShop());
  return [
    { measure: 'Memory kept per call, against the bare engine', value, baseline, unit: 'B', target: 2 },
  ];
}

const KEEPERS: Partial<Record<EngineName, string>> = {
  vitest: '@vitest/spy 4 keeps every mock',
  node: "node:test's tracker keeps every mock until mock.reset()",
};

/** No clean-up runs in between, as in a suite that names no engine. */
export async function droppedMocks(_engine: Engine, name: EngineName): Promise<Row[]> {
  async function heapAfter(count: number): Promise<number> {
    for (let index = 0; index < count; index++) {
      stubbedMock().instance.price(1);
      if (index % 200 === 0) await nextTurn();
    }
    return (await liveHeap()) / 2 ** 20;
  }
  const baseline = await heapAfter(2000);
  const value = await heapAfter(100_000);
  const note = KEEPERS[name];
  return [
    {
      measure: 'Heap after 100,000 dropped mocks, against before',
      value,
      baseline,
      unit: 'MB',
      target: note ? undefined : 1.1,
      note,
    },
  ];
}
