import { expect, test } from 'vitest';
import { planCases } from '../src/run.ts';
import { engines } from './engines.ts';
import { messagesOf } from './message-log.ts';

// The cases check the parts of a message that a rule is about. This pins every word of them, on every adapter.
const [first = [], ...others] = engines.map(({ adapter, native }) => planCases(adapter, native));

for (const [index, { name, rule, run }] of first.entries()) {
  // The contract's cases do not reach the core.
  if (rule.startsWith('C')) continue;
  test(name, async () => {
    const messages = await messagesOf(run);
    if (messages !== '') expect(messages).toMatchSnapshot();
    for (const plan of others) expect(await messagesOf(plan[index]!.run)).toBe(messages);
  });
}
