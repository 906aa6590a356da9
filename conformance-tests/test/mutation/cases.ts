import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { planCases } from '../../src/run.ts';
import { messagesOf } from '../message-log.ts';
import { engines, lateRecorder } from './engines.ts';

// The conformance cases with their pinned messages, as adapters.test.ts runs them, but without Vitest's snapshots.

const pinned: Record<string, string> = {};
// oxlint-disable-next-line typescript/no-implied-eval -- a Vitest snapshot file is a script that fills `exports`
new Function('exports', readFileSync('conformance-tests/test/__snapshots__/adapters.test.ts.snap', 'utf8'))(
  pinned,
);

const cases = [
  ...planCases(engines[0]!.adapter, engines[0]!.native).filter(({ rule }) => !rule.startsWith('C')),
  ...planCases(lateRecorder.adapter, lateRecorder.native).filter(({ rule }) => rule === 'B8'),
];

for (const { name, run } of cases)
  test(name, async () =>
    expect(`"${await messagesOf(run)}"`).toBe((pinned[`the messages > ${name} 1`] ?? '""').trim()),
  );
