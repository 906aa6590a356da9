import { readFileSync } from 'node:fs';
import { parentPort } from 'node:worker_threads';
import { planCases } from '../../src/run.ts';
import { engines } from '../engines.ts';
import { messagesOf } from '../message-log.ts';

interface Job {
  ids?: string[];
  activeMutant?: string;
  hitLimit?: number;
  /** No case starts after so long. */
  milliseconds?: number;
}

const stryker = Reflect.get(globalThis, '__stryker__');

const pinned: Record<string, string> = {};
// oxlint-disable-next-line typescript/no-implied-eval -- a Vitest snapshot file is a script that fills `exports`
new Function('exports', readFileSync('conformance-tests/test/__snapshots__/messages.test.ts.snap', 'utf8'))(
  pinned,
);

// The second engine lists a call only as it ends, which matters to the core while a call runs.
const cases = new Map(
  engines.flatMap(({ adapter, native }, index) =>
    planCases(adapter, native)
      .filter(({ rule }) => (index === 0 ? !rule.startsWith('C') : rule === 'B8'))
      .map(planned => [`${adapter.name} ${planned.name}`, planned] as const),
  ),
);

/** Runs conformance cases until one fails or words a message otherwise than the committed snapshot. */
async function runJob({ ids, activeMutant, hitLimit, milliseconds = Infinity }: Job) {
  Object.assign(stryker, { activeMutant, hitLimit, hitCount: 0 });
  const end = performance.now() + milliseconds;
  const tests = [];
  for (const id of ids ?? cases.keys()) {
    const { name, run } = cases.get(id)!;
    const start = performance.now();
    if (start > end) break;
    stryker.currentTestId = id;
    const failure = await messagesOf(run).then(
      messages =>
        (pinned[`${name} 1`] ?? '""').trim() === `"${messages}"`
          ? undefined
          : `The messages changed:\n${messages}`,
      (error: unknown) => String(error),
    );
    stryker.currentTestId = undefined;
    tests[tests.length] = { id, failure, milliseconds: performance.now() - start };
    if (failure !== undefined) break;
  }
  return { tests, mutantCoverage: ids ? undefined : stryker.mutantCoverage };
}

// While a job runs, the port does not keep the thread alive, so a case that never ends lets it exit.
parentPort!.on('message', (job: Job) => {
  parentPort!.unref();
  void runJob(job).then(report => {
    parentPort!.ref();
    parentPort!.postMessage(report);
  });
});
