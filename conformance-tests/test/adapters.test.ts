import { runConformance } from '@semantic-mocking/conformance';
import { describe, expect, test } from 'vitest';
import { engines, type Engine } from './engines.ts';
import { messagesOf } from './message-log.ts';

/** The engine's run of each case, by name. A run happens once, for whichever test asks first. */
function runsOn(engine: Engine) {
  const runs = new Map<string, () => Promise<string>>();
  runConformance({
    ...engine,
    test(name, run) {
      let messages: Promise<string> | undefined;
      runs.set(name, () => (messages ??= messagesOf(run)));
    },
  });
  return runs;
}

const suites = engines.map(engine => ({ adapterName: engine.adapter.name, runs: runsOn(engine) }));

// The cases check the parts of a message that a rule is about. This pins every word of them, on every adapter.
// It comes first, because Stryker tries a mutant only on the tests during which its code ran.
describe('the messages', () => {
  const [first, ...others] = suites;
  for (const [name, run] of first!.runs) {
    // The contract's cases do not reach the core.
    if (name.startsWith('C')) continue;
    test(name, async () => {
      const messages = await run();
      if (messages !== '') expect(messages).toMatchSnapshot();
      for (const { runs } of others) expect(await runs.get(name)!()).toBe(messages);
    });
  }
});

for (const { adapterName, runs } of suites) {
  describe(adapterName, () => {
    for (const [name, run] of runs) test(name, run);
  });
}
