import type { MockState } from '../model/mock-state.ts';
import { testsToBlame } from '../runtime/blame.ts';
import type { Obligation } from '../runtime/scope.ts';
import type { Access } from './access.ts';

const GUESSED = 'It was called outside this test while the test ran, on a mock that tests may share.';

/** Keeps an error that the tested code may catch, for `verifyAll` and `isolated`. It goes when its call is cleared. */
export function remember({ channel, call }: Access, error: Error): Error {
  return rememberWhile(channel.member.double.mock, error, () =>
    channel.calls().some(({ order }) => order === call.order),
  );
}

export function rememberWhile(mock: MockState, error: Error, stillCounts: () => boolean): Error {
  const obligation = (...notes: string[]): Obligation => ({
    cause: error,
    unmet: () => (stillCounts() ? [error.message.split('\n')[0], ...notes].join(' ') : undefined),
  });
  mock.unexpectedCalls.push(obligation());
  const { responsible, suspected } = testsToBlame(mock);
  for (const scope of responsible) scope.unexpectedCalls.push(obligation());
  for (const scope of suspected) scope.unexpectedCalls.push(obligation(GUESSED));
  return error;
}
