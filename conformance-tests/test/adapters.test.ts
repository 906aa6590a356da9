import { runConformance } from '@semantic-mocking/conformance';
import { describe, expect, test } from 'vitest';
import { engines } from './engines.ts';
import { messagesOf } from './message-log.ts';

/** For each case, its run on each adapter. A run happens once, for whichever test asks first. */
const runsByCase = new Map<string, (() => Promise<string>)[]>();

for (const { adapter, native } of engines) {
  const register = (name: string, run: () => Promise<void>) => {
    let messages: Promise<string> | undefined;
    const runOnce = () => (messages ??= messagesOf(run));
    runsByCase.set(name, [...(runsByCase.get(name) ?? []), runOnce]);
    test(name, runOnce);
  };
  describe(adapter.name, () => runConformance({ adapter, native, test: register }));
}

// The cases check the parts of a message that a rule is about. This pins every word of them, on every adapter.
describe('the messages', () => {
  for (const [name, [first, ...others]] of runsByCase) {
    // The contract's cases do not reach the core.
    if (name.startsWith('C')) continue;
    test(name, async () => {
      const messages = await first!();
      if (messages !== '') expect(messages).toMatchSnapshot();
      for (const other of others) expect(await other()).toBe(messages);
    });
  }
});
