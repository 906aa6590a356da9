import { rule, type Case } from '../../support/case.ts';
import { equal, same } from '../../support/check.ts';
import { echo } from '../../support/echo.ts';

export const c6NativeStubs: Case[] = rule(
  'C6',
  {
    'a native stub has first say, with null and undefined too'({ adapter, driver }) {
      for (const value of ['native', null, undefined]) {
        for (const args of [[], [1], [1, 2, 3, 4, 5, 6, 7, 8]]) {
          const spy = adapter.createSpy('stubbed', () => 'answer');
          driver.stub(spy.native, args, value);
          same(spy.fn(...args), value);
          equal(spy.calls(), [args]);
        }
      }
    },
    'the answer does not run for a call that a native stub takes'({ adapter, driver }) {
      let answers = 0;
      const spy = adapter.createSpy('stubbed', () => answers++);
      driver.stub(spy.native, [1], 'native');
      equal([spy.fn(1), answers], ['native', 0]);
    },
    'a queued stub takes one call, and the answer the next'({ adapter, driver }) {
      const spy = echo(adapter);
      driver.stubNext?.(spy.native, [1], 'queued');
      equal([spy.fn(1), spy.fn(2), spy.fn(3)], [driver.stubNext ? 'queued' : [1], [2], [3]]);
    },
    "clearStubs leaves other spies' stubs alone"({ adapter, driver }) {
      const [cleared, other] = [echo(adapter), echo(adapter)];
      driver.stub(other.native, [1], 'native');
      cleared.clearStubs();
      same(other.fn(1), 'native');
    },
    'clearCalls keeps native stubs, and clearStubs drops them all'({ adapter, driver }) {
      const spy = adapter.createSpy('stubbed', () => 'answer');
      driver.stub(spy.native, [1], 'native');
      spy.clearCalls();
      same(spy.fn(1), 'native');
      spy.clearCalls();
      driver.stubNext?.(spy.native, [1], 'queued');
      spy.clearStubs();
      equal([spy.fn(1), spy.fn(1)], ['answer', 'answer']);
    },
    "after the engine's reset the spy answers, and takes new stubs"({ adapter, driver }) {
      const spy = adapter.createSpy('stubbed', () => 'answer');
      driver.stub(spy.native, [1], 'native');
      spy.fn(1);
      driver.reset(spy.native);
      equal(spy.calls(), []);
      same(spy.fn(1), 'answer');
      driver.reset(spy.native);
      driver.stub(spy.native, [1], null);
      same(spy.fn(1), null);
    },
  },
  'a native driver',
);
