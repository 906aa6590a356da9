import { isolated, mock, wrapTest } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { equal, fails } from '../../support/check.ts';

export const s16TestWrappers: Case[] = rule('S16', {
  "one wrapper traces a test's entry and exit, and another verifies all its mocks"() {
    const trace: string[] = [];
    const traced = wrapTest((run, { name }) => {
      trace.push(`enter ${name}`);
      try {
        return run();
      } finally {
        trace.push(`leave ${name}`);
      }
    });
    const verified = wrapTest(run => isolated(run, { verifyAll: true })());
    const greeting = (isCalled: boolean) => (): void => {
      const greeter = mock<{ greet(): string }>();
      greeter.when(g => g.greet()).returns('hello');
      if (isCalled) trace.push(greeter.instance.greet());
    };

    const mocha = { test: { title: 'greets' } };
    traced(verified(greeting(true))).call(mocha);
    fails(() => traced(verified(greeting(false))).call(mocha), 'never used');
    equal(trace, ['enter greets', 'hello', 'leave greets', 'enter greets', 'leave greets']);
  },
});
