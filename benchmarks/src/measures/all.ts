import { ENGINE_NAMES, type Engine, type EngineName } from '../engines.ts';
import type { Row } from '../harness.ts';
import { growth, manyArrangements, repeatedArgument } from './growth.ts';
import { importTime } from './import-time.ts';
import { longLines } from './long-lines.ts';
import { droppedMocks, memoryPerCall } from './memory.ts';
import { rewrittenCalls } from './rewritten-calls.ts';
import { guardedTest, largeClass, longHistory, oneCall, typicalTest } from './speed.ts';
import { typeCheck } from './type-check.ts';

export interface Measure {
  readonly run: (engine: Engine, name: EngineName) => Row[] | Promise<Row[]>;
  /** The engines that it depends on; none if it is the same on all. */
  readonly engines: readonly EngineName[];
}

export const MEASURES: Readonly<Record<string, Measure>> = {
  typical: { run: typicalTest, engines: ENGINE_NAMES },
  call: { run: oneCall, engines: ENGINE_NAMES },
  memory: { run: memoryPerCall, engines: ENGINE_NAMES },
  history: { run: longHistory, engines: ENGINE_NAMES },
  guard: { run: guardedTest, engines: [] },
  arrangements: { run: manyArrangements, engines: [] },
  growth: { run: growth, engines: [] },
  repeats: { run: repeatedArgument, engines: [] },
  class: { run: largeClass, engines: [] },
  import: { run: importTime, engines: [] },
  types: { run: typeCheck, engines: [] },
  rewritten: { run: rewrittenCalls, engines: [] },
  lines: { run: longLines, engines: [] },
  dropped: { run: droppedMocks, engines: ENGINE_NAMES },
};
