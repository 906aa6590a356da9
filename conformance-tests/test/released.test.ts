import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import type * as Suite from '../src/index.ts';
import { engines } from './engines.ts';

/** Programs that were written against these commits must keep working. Their conformance cases stand for them. */
const RELEASE = 'b2d1b5f';

/** The released cases that expected a wrong result, with a part of the failure that the right one gives them. */
const CORRECTED: Record<string, string> = {
  // It passed a verification on data that was changed after the call.
  'F3: a thousand values are snapshotted, and the rest kept by reference': 'has changed since the call',
  // It expected spyOn to refuse the name of a member, which it now takes.
  'I3: what is no real object or class is refused': 'Expected a throw',
  // A chain silenced the other methods of a real object.
  'I1: props, chains and members that the object lacks are patched too': 'but got [5,"fake","real",',
};

const root = join(import.meta.dirname, '../..');
const folder = join(root, 'conformance-tests/.released', String(process.pid));
mkdirSync(folder, { recursive: true });
afterAll(() => rmSync(folder, { recursive: true, force: true }));

function releasedSources() {
  try {
    return execFileSync('git', ['archive', `${RELEASE}:conformance-tests/src`], {
      cwd: root,
      maxBuffer: 2 ** 26,
    });
  } catch (cause) {
    throw new Error(`This test needs commit ${RELEASE}. In a shallow clone, run git fetch --unshallow.`, {
      cause,
    });
  }
}

execFileSync('tar', ['-x', '-C', folder], { input: releasedSources() });
const { runConformance } = (await import(join(folder, 'index.ts'))) as typeof Suite;

describe.each(engines)('the released cases on $adapter.name', ({ adapter, native }) => {
  const names: string[] = [];
  runConformance({
    adapter,
    native,
    test(name, run) {
      names.push(name);
      test(name, name in CORRECTED ? () => expect(run()).rejects.toThrow(CORRECTED[name]) : run);
    },
  });

  test('each corrected case is among them', () => {
    expect(names).toEqual(expect.arrayContaining(Object.keys(CORRECTED)));
  });
});
