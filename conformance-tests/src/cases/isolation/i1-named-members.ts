import { anyCall, spyOn, times, UnexpectedCallError } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { equal, fails, isError, refuses, same } from '../../support/check.ts';
import { Clock } from '../../support/clock.ts';
import { leavesAsItWas } from '../../support/descriptors.ts';

export const i1NamedMembers: Case[] = rule('I1', {
  'spyOn with names patches those members and no others, whatever the mode'() {
    const clock = new Clock();
    leavesAsItWas([clock], () => {
      using spy = spyOn(clock, 'now', { unarranged: 'throw' });
      equal([clock.stop === Clock.prototype.stop, clock.stop(), clock.hour], [true, 'stopped', 12]);
      isError(
        caught(() => clock.now()),
        UnexpectedCallError,
        'Clock.now()',
      );
      spy.when(c => c.now()).returns(2);
      same(clock.now(), 2);
      spy.verify(c => c.now(), 2);
      refuses(() => spy.when(c => c.stop()), 'Clock.stop is not among the members', "['now', 'stop']");
      refuses(() => spy.verify(c => c.stop(), times.never), 'is not among the members');
    });
  },
  'a named member of any kind is watched from the start, and runs the original'() {
    const clock = new Clock();
    const { Timer } = clock;
    leavesAsItWas([clock], () => {
      using spy = spyOn(clock, ['now', 'hour', 'zone', 'Timer', 'toString', 'now']);
      equal([clock.now(), clock.hour, clock.zone, new clock.Timer() instanceof Timer], [1, 12, 'UTC', true]);
      // oxlint-disable-next-line typescript/no-base-to-string
      same(String(clock), '[object Object]');
      clock.zone = 'CET';
      fails(() => spy.verify(c => c.zone, times.never));
      spy.verify(c => (c.zone = 'CET'), times.once);
      spy.verify(c => c.hour, times.once);
      spy.verify(c => new c.Timer(), times.once);
      spy.verify(c => anyCall(c.toString), times.once);
    });
  },
  'a member that the object lacks is added once props lists it'() {
    const window: { matchMedia?(query: string): boolean } = {};
    leavesAsItWas([window], () => {
      refuses(() => spyOn(window, 'matchMedia'), 'has no such member', 'list it in props');
      using spy = spyOn(window, 'matchMedia', { props: { matchMedia: undefined } });
      same(typeof window.matchMedia, 'undefined');
      spy.when(w => w.matchMedia?.('print')).returns(true);
      same(window.matchMedia?.('print'), true);
      spy.verify(w => w.matchMedia?.('print'), times.once);
    });
  },
});
