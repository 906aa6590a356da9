import { setImmediate as nextTurn } from 'node:timers/promises';
import { Bench } from 'tinybench';

/** One line of the report: what was measured, over what it is held against. */
export interface Row {
  readonly measure: string;
  readonly value: number;
  readonly baseline: number;
  readonly unit: string;
  readonly target?: number | undefined;
  readonly note?: string | undefined;
}

/** Prepares one sample, untimed, and gives the work to time. */
export type Contender = () => () => void;

export function repeated(count: number, work: () => unknown): Contender {
  return () => () => {
    for (let index = 0; index < count; index++) work();
  };
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

/**
 * The microseconds of a sample of each contender. They take turns, so that a drift of the machine falls on
 * all alike. The first third of the rounds is a warm-up, and the median of the others counts.
 */
export async function race<Name extends string>(
  contenders: Record<Name, Contender>,
  rounds: number,
  release?: () => void,
): Promise<Record<Name, number>> {
  const entries = Object.entries<Contender>(contenders).map(([name, prepare]) => ({
    name,
    prepare,
    samples: [] as number[],
  }));
  for (let round = 0; round < rounds; round++) {
    for (const { name, prepare, samples } of round % 2 === 0 ? entries : entries.toReversed()) {
      const bench = new Bench({ iterations: 1, time: 0, warmup: false, throws: true });
      const work = prepare();
      // Untimed, so that no sample pays for the one before. It takes two to empty the young generation, and a
      // full collection would throw away optimised code.
      gc!({ type: 'minor' });
      gc!({ type: 'minor' });
      const [task] = bench.add(name, work, { async: false }).runSync();
      if (task?.result.state !== 'completed') throw new Error(`${name} did not complete.`);
      if (round >= rounds / 3) samples.push(task.result.latency.mean * 1000);
      release?.();
      // Weak references hold on until the turn ends, as it does between real tests.
      await nextTurn();
    }
  }
  return Object.fromEntries(entries.map(({ name, samples }) => [name, median(samples)])) as Record<
    Name,
    number
  >;
}

/** Bytes in use once everything that can be collected has been. */
export async function liveHeap(): Promise<number> {
  for (let pass = 0; pass < 3; pass++) {
    await nextTurn();
    gc!();
  }
  return process.memoryUsage().heapUsed;
}
