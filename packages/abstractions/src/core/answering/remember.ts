import type { MockState } from '../model/mock-state.ts';
import { testsToBlame } from '../runtime/blame.ts';
import { currentScope, type Obligation, type Scope } from '../runtime/scope.ts';
import type { Access } from './access.ts';

const GUESSED = 'It was called outside this test while the test ran, on a mock that tests may share.';

/**
 * Keeps an error that the tested code may catch, for `verifyAll` and the test's scope. It goes when its call is
 * cleared. A guard outlasts an engine's clear, which an `afterEach` may have done before the guard looks.
 */
export function remember({ channel, call }: Access, error: Error): Error {
  return rememberWhile(channel.member.double.mock, error, isGuarded =>
    isGuarded ? call.order > channel.clearedAt : channel.calls().some(({ order }) => order === call.order),
  );
}

export function rememberWhile(
  mock: MockState,
  error: Error,
  stillCounts: (isGuarded: boolean) => boolean,
): Error {
  const obligation = (scope: Scope | undefined, ...notes: string[]): Obligation => ({
    cause: error,
    site: error,
    unmet: () =>
      stillCounts(scope?.guard !== undefined)
        ? [error.message.split('\n')[0], ...notes].join(' ')
        : undefined,
  });
  mock.unexpectedCalls.push(obligation(undefined));
  const { responsible, suspected } = testsToBlame(mock);
  for (const scope of responsible) {
    scope.unexpectedCalls.push(obligation(scope));
    scope.onUnexpectedCall?.();
  }
  for (const scope of suspected) scope.unexpectedCalls.push(obligation(scope, GUESSED));
  return error;
}

/** Keeps a call that nothing answers, since a guarded test may have meant one of its arrangements for it. */
export function rememberUnanswered({ channel, call }: Access): void {
  for (let scope = currentScope(); scope?.guard; scope = scope.parent) {
    if (!scope.live) continue;
    const calls = scope.unansweredCalls.get(channel);
    if (calls) calls.push(call);
    else scope.unansweredCalls.set(channel, [call]);
  }
}
