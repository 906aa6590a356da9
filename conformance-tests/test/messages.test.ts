import { hash } from 'node:crypto';
import { expect, test, vi } from 'vitest';
import { planCases } from '../src/run.ts';
import { engines } from './engines.ts';

// The cases check the parts of a message that a rule is about. This pins every word of them, on every adapter.
const seen = vi.hoisted((): unknown[] => []);
vi.mock('../src/support/caught.ts', async original => {
  const { caught, rejection } = await original<typeof import('../src/support/caught.ts')>();
  const noted = (error: unknown) => (seen.push(error), error);
  return {
    caught: (action: () => unknown) => noted(caught(action)),
    rejection: (promise: unknown) => rejection(promise).then(noted),
  };
});

/** The cases about limits make messages that nobody would read in a snapshot. */
function abridge(message: string) {
  return message.length < 1000 ? message : `${message.slice(0, 30)}… (SHA-1 ${hash('sha1', message)})`;
}

async function messagesOf(run: () => Promise<void>) {
  seen.length = 0;
  await run();
  const ours = seen.filter(
    error => error instanceof Error && 'code' in error && String(error.code).startsWith('ERR_MOCK'),
  );
  return [...new Set(ours.map(error => abridge(String(error))))];
}

const plans = engines.map(({ adapter, native }) => planCases(adapter, native));

// The contract's cases do not reach the core.
for (const [index, { name, rule }] of plans[0]!.entries()) {
  if (rule.startsWith('C')) continue;
  test(name, async () => {
    const messages = await messagesOf(plans[0]![index]!.run);
    if (messages.length > 0) expect(messages.join('\n----\n')).toMatchSnapshot();
    for (const plan of plans.slice(1)) expect(await messagesOf(plan[index]!.run)).toEqual(messages);
  });
}
