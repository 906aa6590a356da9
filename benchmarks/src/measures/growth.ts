import { arg, eventually, mock, mockFunction } from '@semantic-mocking/abstractions';
import { liveHeap, median, type Row } from '../harness.ts';

const SMALL = 1000;
const ROUNDS = 7;

const WORK: Record<string, (count: number) => unknown> = {
  async 'eventually, waiting for the last call'(count: number): Promise<void> {
    const send = mockFunction<(id: number) => void>();
    const waiting = eventually(() => send.verify(f => f(arg.is(id => id === count))), { timeout: 60_000 });
    for (let id = 1; id <= count; id++) await Promise.resolve(send.instance(id));
    await waiting;
  },
  'captor.last after each call'(count: number): void {
    const [send, ids] = [mockFunction<(id: number) => void>(), arg.captor<number>()];
    send.when(f => f(ids.capture()));
    for (let id = 1; id <= count; id++) send.instance(id === 1 ? 0 : ids.last + 1);
  },
  'deep children with object keys'(count: number): void {
    const db = mock<{ find(query: object): object }>({ unarranged: 'deep' }).instance;
    for (let id = 1; id <= count; id++) db.find({ where: { id } });
  },
};

export async function growth(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [name, work] of Object.entries(WORK)) {
    const perCall = async (count: number): Promise<number> => {
      const start = performance.now();
      await work(count);
      return ((performance.now() - start) * 1000) / count;
    };
    const pairs: [large: number, small: number][] = [];
    for (let round = 0; round < ROUNDS; round++)
      pairs.push([await perCall(10 * SMALL), await perCall(SMALL)]);
    rows.push({
      measure: `Per call, 10,000 calls against 1,000: ${name}`,
      value: median(pairs.map(([large]) => large)),
      baseline: median(pairs.map(([, small]) => small)),
      unit: 'µs',
      target: 2,
    });
  }
  return rows;
}

/** An argument of 900 values, passed again and again, against one that differs in every row each time. */
export async function repeatedArgument(): Promise<Row[]> {
  const count = 300;
  const rows = Array.from({ length: 300 }, (_, id) => ({ id, version: 0 }));
  const kept: unknown[] = [];
  async function bytesPerCall(beforeCall: () => unknown): Promise<number> {
    const save = mockFunction().instance;
    kept.push(save, save(rows));
    const before = await liveHeap();
    for (let call = 0; call < count; call++) {
      beforeCall();
      save(rows);
    }
    return ((await liveHeap()) - before) / count;
  }
  const baseline = await bytesPerCall(() => rows.forEach(row => row.version++));
  const value = await bytesPerCall(() => {});
  return [
    {
      measure: 'Memory per call of an unchanged 900-value argument, against a changing one',
      value,
      baseline,
      unit: 'B',
    },
  ];
}
