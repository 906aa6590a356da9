import { isolated, wrapTest } from '@semantic-mocking/abstractions';
import { assertRestored, stopClock } from '../support/clock.js';
import { testLateWork } from '../support/late-work.js';
import { stalling, TIMED_OUT } from '../support/stalling.js';

const awaiting = wrapTest(async run => await run());

const wrappers = { bare: test => test, isolated, 'two wrappers': test => awaiting(isolated(test)) };

for (const [title, wrap] of Object.entries(wrappers)) {
  describe(title, () => {
    const later = end => wrap(done => void setTimeout(() => end(done)));
    beforeEach(function () {
      this.user = 'Ada';
    });

    it(
      `${title}: done.fail [fails: the reason]`,
      later(done => done.fail('the reason')),
    );
    it(
      `${title}: done.fail without a reason [fails: fail]`,
      later(done => done.fail()),
    );
    it(
      `${title}: done(false) [fails: fail]`,
      later(done => done(false)),
    );
    it(
      `${title}: an expectation [fails: Expected 1 to be 2]`,
      later(done => (expect(1).toBe(2), done())),
    );
    it(
      `${title}: pending [skips]`,
      wrap(() => pending()),
    );
    it(
      `${title}: gets this`,
      wrap(function () {
        expect(this.user).toBe('Ada');
      }),
    );
  });
}

describe('without a hook', () => {
  it(
    'pending in a test that takes a callback [skips]',
    isolated(_done => pending()),
  );
  it(`a promise stalls ${TIMED_OUT}`, stalling(), 20);
  it('has left no patch', assertRestored);
  it(
    `a callback is never called ${TIMED_OUT}`,
    isolated(_done => stopClock()),
    20,
  );
  it('has left no patch either', assertRestored);
  testLateWork((title, test) => it(title, test, 20));
});
