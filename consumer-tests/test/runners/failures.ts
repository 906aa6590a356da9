import { expect, it } from 'vitest';
import { testFiles } from '../../src/runners-project.ts';
import type { Report, Runner } from '../../src/runners.ts';
import { NODE_RUNNERS, USUAL_SET_UP } from '../../src/suites.ts';
import type { Installed } from './installed.ts';

const MESSAGE = `
VerificationError: StorageMock.assert.userWasDeleted({ id: 7, name: 'Ada' }) failed

Expected StorageMock.delete({ id: 7, name: 'Ada' }) once, but it happened 0 times.

Calls to delete:
  1. delete({ id: 7, name: 'Adam' })
       argument 1, at name: expected 'Ada', got 'Adam'`;

/** What follows the message. Jest diffs only its own errors and those of node:assert; Mocha and Jasmine have no code frames. */
const DETAILS = {
  Vitest: `

Expected: "StorageMock.delete({ id: 7, name: 'Ada' })"
Received: "StorageMock.delete({ id: 7, name: 'Adam' })"

 ❯ esm/failing/assertion.test.js:6:18
      4|   const storage = new StorageMock();
      5|   storage.instance.delete({ id: 7, name: 'Adam' });
      6|   storage.assert.userWasDeleted({ id: 7, name: 'Ada' });
       |                  ^
      7| });
      8|
 ❯ Proxy.userWasDeleted esm/support/storage.js:12:15`,
  Jest: `

      4 |   const storage = new StorageMock();
      5 |   storage.instance.delete({ id: 7, name: 'Adam' });
    > 6 |   storage.assert.userWasDeleted({ id: 7, name: 'Ada' });
        |                  ^
      7 | });
      8 |

      at Object.<anonymous> (esm/failing/assertion.test.js:6:18)
      at Proxy.userWasDeleted (esm/support/storage.js:12:15)`,
  Mocha: `
      + expected - actual

      -StorageMock.delete({ id: 7, name: 'Adam' })
      +StorageMock.delete({ id: 7, name: 'Ada' })

      at Context.<anonymous> (esm/failing/assertion.test.js:6:18)
      at Proxy.userWasDeleted (esm/support/storage.js:12:15)`,
  Jasmine: `
  Stack:
    error properties: Object({ code: 'ERR_MOCK_VERIFICATION', expected: 'StorageMock.delete({ id: 7, name: 'Ada' })'`,
};

/** Each runner indents in its own way. */
function unindented(text: string) {
  return text.replaceAll(/^ +/gm, '');
}

/** Each test's failure, or `passed`. */
function outcomes({ tests }: Report) {
  return Object.fromEntries(
    tests.map(({ name, status, failure }) => [name, status === 'failed' ? failure : status]),
  );
}

export function testFailures({ project, run }: Installed) {
  async function fail(runner: Runner, name: string, env: NodeJS.ProcessEnv = {}) {
    const files = testFiles('esm', `failing/${name}`);
    const report = await run({ runner, files, setUp: USUAL_SET_UP[runner], env });
    expect(report.exitCode, report.output).toBeGreaterThan(0);
    return report;
  }

  it.for(['Vitest', 'Jest', 'Mocha', 'Jasmine'] as const)(
    '%s shows a semantic assertion, and where it is',
    async runner => {
      const { output } = await fail(runner, 'assertion');
      const shown = output.replaceAll(`file://${project().folder}/`, '');
      expect(unindented(shown)).toContain(unindented(MESSAGE + DETAILS[runner]));
      expect(shown).toContain('esm/failing/assertion.test.js:6:18');
    },
  );

  it.for(NODE_RUNNERS)(
    '%s shows the failures of isolated tests, which restore all the same',
    async runner => {
      expect(outcomes(await fail(runner, 'isolated'))).toEqual({
        throws: expect.stringContaining('thrown by the test'),
        rejects: expect.stringContaining('rejected by the test'),
        swallows: expect.stringContaining('Strict.find(1)'),
        'finds the clock restored': 'passed',
      });
    },
  );

  it.for(['Jest', 'Mocha', 'Jasmine', 'node:test'] as const)(
    '%s shows the error that done was given',
    async runner => {
      expect(outcomes(await fail(runner, 'done'))).toEqual({
        'calls back with an error': expect.stringContaining('passed to the callback'),
        'finds the clock restored': 'passed',
      });
    },
  );

  it.for(NODE_RUNNERS)('a test that times out under %s leaves no patch to the next', async runner => {
    const needsHook = runner === 'Jest' || runner === 'Mocha';
    const report = await fail(runner, 'timeout', needsHook ? { CLEAN_UP_HOOK: 'on' } : {});
    expect(report.output).toMatch(/(?:time(?:d )?out (?:of|in|after)|within) 50 ?ms/i);
    expect(outcomes(report)).toEqual({
      stalls: expect.not.stringMatching(/^passed$/),
      'patches the same member afterwards': 'passed',
    });
  });
}
