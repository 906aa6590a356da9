import { rule, type Case } from '../../support/case.ts';
import { caught, rejection } from '../../support/caught.ts';
import { equal, same } from '../../support/check.ts';
import { ODD_VALUES } from '../../support/echo.ts';

export const c3Results: Case[] = rule('C3', {
  'results come back untouched'({ adapter }) {
    for (const value of [...ODD_VALUES, Promise.resolve(1), {}]) {
      let answers = 0;
      same(adapter.createSpy('give', () => (answers++, value)).fn(), value);
      same(answers, 1);
    }
  },
  'whatever is thrown comes through, and the call is held'({ adapter }) {
    for (const value of ODD_VALUES) {
      const spy = adapter.createSpy('throw', () => {
        throw value;
      });
      same(
        caught(() => spy.fn('x')),
        value,
      );
      equal(spy.calls(), [['x']]);
    }
  },
  'a new reaches the answer once and is held, and its object or error comes back'({ adapter }) {
    const made = {};
    let answers = 0;
    const spy = adapter.createSpy('construct', value => {
      answers++;
      if (value !== 'make') throw value;
      return made;
    });
    // Without `construct`, the core sends a `new` to `fn`.
    const construct = (value: unknown): unknown =>
      spy.construct ? spy.construct([value], undefined) : spy.fn(value);
    same(construct('make'), made);
    same(
      caught(() => construct(undefined)),
      undefined,
    );
    equal([answers, spy.calls()], [2, [['make'], [undefined]]]);
  },
  async 'a rejection stays a rejection'({ adapter }) {
    const error = new Error('refused');
    same(await rejection(adapter.createSpy('reject', () => Promise.reject(error)).fn()), error);
  },
});
