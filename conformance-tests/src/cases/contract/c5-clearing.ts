import { rule, type Case } from '../../support/case.ts';
import { check, equal } from '../../support/check.ts';
import { echo } from '../../support/echo.ts';
import { isCollected } from '../../support/runtime.ts';

/** The text of a function that does nothing, without its comments and spaces. */
const EMPTY_FUNCTION =
  /^[\w$]*\(\)(?:(?:=>)?\{(?:return(?:undefined|void0)?;?)?\}|=>(?:undefined|void0|null))$/;

export const c5Clearing: Case[] = [
  ...rule('C5', {
    'clearCalls forgets the calls, again and again, and the spy works on'({ adapter }) {
      const spy = echo(adapter);
      spy.clearCalls();
      for (const value of ['a', 'b']) {
        equal(spy.fn(value), [value]);
        equal(spy.calls(), [[value]]);
        spy.clearCalls();
        equal(spy.calls(), []);
      }
    },
    'clearStubs keeps the answer and the identity of the spy'({ adapter }) {
      const spy = echo(adapter);
      const { fn, native } = spy;
      spy.clearStubs();
      spy.clearStubs();
      equal(fn(1, 2), [1, 2]);
      equal(spy.calls(), [[1, 2]]);
      check(spy.fn === fn && spy.native === native, 'fn and native are the same as before');
    },
    // C6 shows that it drops stubs. Without a native driver, this is all that can be seen of it.
    'clearStubs is not an empty function'({ adapter }) {
      const text = String(Reflect.get(echo(adapter), 'clearStubs')).replace(/\/\/.*|\/\*[^]*?\*\/|\s/g, '');
      check(!EMPTY_FUNCTION.test(text), "clearStubs drops the engine's stubs, but its body is empty");
    },
  }),
  ...rule(
    'C5',
    {
      async 'clearCalls lets go of the arguments'({ adapter }) {
        const spy = adapter.createSpy('forget', () => undefined);
        const reference = new WeakRef({});
        spy.fn(reference.deref());
        spy.clearCalls();
        check(await isCollected(reference), 'the argument is collected');
        equal(spy.calls(), []);
      },
    },
    'a garbage collector',
  ),
];
