import type { EventEmitter } from 'node:events';
import { arg, eventually, mock, mockFunction } from '@semantic-mocking/abstractions';
import { liveHeap, median, race, type Contender, type Row } from '../harness.ts';

const SMALL = 1000;
const ROUNDS = 5;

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
  'arranging a member for other arguments'(count: number): void {
    const price = mockFunction<(id: number) => number>();
    for (let id = 1; id <= count; id++) price.when(f => f(id)).returns(id);
  },
  'listeners that are added and hear one event'(count: number): void {
    const emitter = mock<EventEmitter>();
    for (let id = 1; id <= count; id++) emitter.instance.on('tick', () => id);
    emitter.event('tick').emit();
  },
  'listeners that are added and removed'(count: number): void {
    const emitter = mock<EventEmitter>().instance;
    const listeners = Array.from({ length: count }, (_, id) => () => id);
    for (const listener of listeners) emitter.on('tick', listener);
    for (const listener of listeners) emitter.off('tick', listener);
  },
  'rows of one argument, passed and verified'(count: number): void {
    const save = mockFunction<(rows: object[]) => void>();
    const rows = (): object[] => Array.from({ length: count }, (_, id) => ({ id, tags: ['new'] }));
    save.instance(rows());
    save.verify(f => f(rows()));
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
      measure: `Each of 10,000 against each of 1,000: ${name}`,
      value: median(pairs.map(([large]) => large)),
      baseline: median(pairs.map(([, small]) => small)),
      unit: 'µs',
      target: 2,
    });
  }
  return rows;
}

/** Calls that go to each of a member's arrangements in turn. Those with an object for a key are tried one by one. */
export async function manyArrangements(): Promise<Row[]> {
  async function compare(keys: string, keyOf: (id: number) => unknown, calls: number): Promise<Row> {
    const callingAmong = (count: number): Contender => {
      const price = mockFunction<(key: unknown) => number>();
      for (let id = 0; id < count; id++) price.when(f => f(keyOf(id))).returns(id);
      return () => {
        price.clearCalls();
        return () => {
          for (let call = 0; call < calls; call++) {
            const id = Math.floor((call * count) / calls);
            if (price.instance(keyOf(id)) !== id) throw new Error('The arrangements did not take.');
          }
        };
      };
    };
    const { many, few } = await race({ many: callingAmong(10 * SMALL), few: callingAmong(SMALL) }, 12);
    const measure = `A call among 10,000 arrangements, against 1,000: ${keys}`;
    return { measure, value: many / calls, baseline: few / calls, unit: 'µs' };
  }
  return [
    { ...(await compare('primitives', id => id, 10 * SMALL)), target: 2 },
    await compare('objects', id => ({ id }), 20),
  ];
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
