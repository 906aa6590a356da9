import { testsToBlame } from '../runtime/blame.ts';
import type { Obligation } from '../runtime/scope.ts';
import type { Access } from './access.ts';

const GUESSED = 'It was called outside this test while the test ran, on a mock that tests may share.';

/** Keeps an error that the tested code may catch, for `verifyAll` and `isolated`. It goes when its call is cleared. */
export function remember({ channel, call }: Access, error: Error): Error {
  const obligation = (...notes: string[]): Obligation => ({
    cause: error,
    unmet: () =>
      channel.calls().some(({ order }) => order === call.order)
        ? [error.message.split('\n')[0], ...notes].join(' ')
        : undefined,
  });
  const { mock } = channel.member.double;
  mock.unexpectedCalls.push(obligation());
  const { responsible, suspected } = testsToBlame(mock);
  for (const scope of responsible) scope.unexpectedCalls.push(obligation());
  for (const scope of suspected) scope.unexpectedCalls.push(obligation(GUESSED));
  return error;
}
