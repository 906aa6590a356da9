import {
  anyCall,
  mock,
  mockFunction,
  nextInstance,
  spyOnFunction,
  spyOnModule,
  times,
  UnexpectedCallError,
} from '@semantic-mocking/abstractions';
import {
  areFunctionsSpiedOn,
  keptAtLoad,
  used,
  withFunctions,
  withSetUp,
  withTransform,
} from '../../support/call-site.ts';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { check, equal, fails, isError, refuses, untyped } from '../../support/check.ts';
import { Exchange, rates } from '../../support/rates.ts';
import { transformed } from '../../support/transformed.ts';

const { factorial, rate, total } = rates;

const PAST = 'The real rate also ran past its spy';

export const i7CallsPastTheSpy: Case[] = [
  ...rule(
    'I7',
    transformed({
      'a call past the spy makes a count be refused, until the calls are cleared': () => {
        const spy = spyOnFunction(rate);
        equal([used(rate)('usd'), rate('eur')], [2, 3]);
        spy.verify(f => f('usd'));
        refuses(() => spy.verify(f => f('eur'), times.never), PAST, 'a copy that was taken before the spy');
        refuses(() => spy.verify(f => f('usd'), times.once), PAST);
        refuses(() => spy.verifyNth(1, f => f('usd')), PAST);
        refuses(() => spy.verifyNoOtherCalls(), PAST);
        refuses(() => spy.calls(), PAST);
        refuses(() => spy.calls(f => anyCall(f)), PAST);
        fails(() => spy.verify(f => f('eur')), 'Also ran past the spy: rate.');
        spy.clearCalls();
        spy.verify(f => anyCall(f), times.never);
      },
      'the other functions of a module can still be counted': () => {
        const spy = spyOnModule(rates);
        total(1, 'usd');
        spy.verify(m => m.rate('usd'), times.once);
        refuses(() => spy.verify(m => anyCall(m.total), times.never), 'The real module.total also ran');
      },
      'an arranged answer does not hide a later call past the spy': () => {
        const spy = spyOnFunction(rate);
        spy.when(f => f('usd')).calls(currency => rate(currency) * 10);
        spy.when(f => f('eur')).returns(0);
        equal([used(rate)('usd'), used(rate)('eur')], [20, 0]);
        spy.verify(f => anyCall(f), 2);
        rate('chf');
        refuses(() => spy.verify(f => anyCall(f), 2), PAST);
      },
      'a strict spy stops a call past it, and remembers that': () => {
        const spy = spyOnFunction(rate, { unarranged: 'throw' });
        isError(
          caught(() => rate('usd')),
          UnexpectedCallError,
          'The real rate was called past its spy',
        );
        fails(() => spy.verifyAll(), 'The real rate was called past its spy');
        spy.reset();
        spy.verifyAll();
      },
      'an upper bound alone is refused for a function that cannot tell of calls, once a file has kept a copy':
        () => {
          const parse = keptAtLoad(Number.parseFloat.bind(undefined), 'prices.ts');
          const spy = spyOnFunction(parse, { name: 'parse' });
          const note = 'prices.ts handed parse on while it loaded';
          refuses(() => spy.verify(f => anyCall(f), times.never), note);
          refuses(() => spy.verify(f => anyCall(f), times.atMost(1)), note);
          refuses(() => spy.calls(), note);
          refuses(() => spy.calls(f => anyCall(f)), note);
          refuses(() => spy.verifyNoOtherCalls(), note);
          fails(() => spy.verify(f => f('1')), note);
          used(parse)('1');
          spy.verify(f => f('1'), times.once);
          spyOnFunction(keptAtLoad(factorial, 'prices.ts')).verify(f => anyCall(f), times.never);
        },
      'a set-up that rewrites no file is refused, with its cause': () => {
        const fault = { problem: 'no file matches its include', remedy: 'Leave include out.' };
        return withTransform(true, () =>
          withSetUp({ fault: () => fault }, () => {
            refuses(
              () => spyOnFunction(rate),
              'spyOnFunction needs the source transform, but no file',
              fault.remedy,
            );
            refuses(() => spyOnModule(rates), fault.problem);
            refuses(() => nextInstance(Exchange), fault.problem);
            check(!areFunctionsSpiedOn(), 'nothing is spied on');
          }),
        );
      },
      'never is refused for a function that cannot tell of calls, once a file that may call it was not rewritten':
        () => {
          const fault = { problem: 'Till.vue was not rewritten', remedy: 'Wrap its transformer.' };
          const [parse, other] = [Number.parseFloat.bind(undefined), Number.parseInt.bind(undefined)];
          withSetUp({ fault: () => undefined, faultFor: fn => (fn === other ? undefined : fault) }, () => {
            const spy = spyOnModule({ parse, other, rate });
            refuses(() => spy.verify(m => anyCall(m.parse), times.never), fault.problem, fault.remedy);
            spy.verify(m => anyCall(m.other), times.never);
            spy.verify(m => anyCall(m.rate), times.never);
            used(parse)('1');
            spy.verify(m => m.parse('1'));
          });
        },
      'an export that was replaced cannot be verified': () => {
        const exports = { rate };
        const spy = spyOnModule(exports);
        exports.rate = () => 0;
        refuses(() => spy.verify(m => anyCall(m.rate), times.never), 'module.rate is no longer the function');
      },
      'what no spy sees cannot be selected': () => {
        const double = mockFunction({ name: 'other' }).instance;
        const spy = spyOnModule({ ...rates, double });
        refuses(() => spy.when(m => m.LIMIT), 'module.LIMIT was no function');
        refuses(() => spy.verify(m => new m.Exchange(), times.never), 'module.Exchange is a class');
        refuses(() => spy.verify(m => m.double(), times.never), 'module.double has another mock');
        refuses(() => spy.when(m => m.rate), 'does not call module.rate');
        refuses(() => spy.verify(m => (m.rate = rate), times.never), 'does not call module.rate');
        refuses(
          () => spyOnFunction(total).verify(f => f.name, times.never),
          'total.name is a member of the function',
        );
      },
      'a global is refused, since it needs no import': () => {
        refuses(() => spyOnFunction(parseInt), "spyOn(globalThis, 'parseInt')");
        refuses(() => spyOnFunction(Math.random), "spyOn(Math, 'random')");
        refuses(
          () => spyOnModule({ rate, now: Date.now }).verify(m => m.now(), times.never),
          "spyOn(Date, 'now')",
        );
        refuses(() => spyOnModule({ random: Math.random }), 'use spyOn');
      },
      'bad input is refused, and leaves no spy': () => {
        refuses(() => spyOnFunction(untyped(rates)), 'needs a function', 'spyOnModule');
        refuses(() => spyOnFunction(untyped(Exchange)), 'the class Exchange', 'nextInstance');
        refuses(() => spyOnFunction(mockFunction().instance), 'already mocked');
        refuses(() => spyOnFunction(rate, untyped({ props: {} })), 'has no use for props');
        refuses(() => spyOnFunction(rate, untyped({ strict: true })), "has no option 'strict'");
        refuses(() => spyOnModule(untyped('./rates.js')), "needs a module's exports", 'import * as');
        refuses(() => spyOnModule(Promise.resolve(rates)), 'was given a promise');
        refuses(() => spyOnModule(mock<object>().instance), 'already mocked');
        refuses(() => spyOnModule({ Exchange }), 'found no function');
        check(!areFunctionsSpiedOn(), 'nothing is spied on');
      },
    }),
  ),
  ...rule('I7', {
    'without the transform or its option, the line to add is shown': () =>
      withFunctions(false, async () => {
        const line = 'intercept({ functions: true })';
        await withTransform(false, () => refuses(() => spyOnFunction(rate), 'is not switched on', line));
        await withTransform(true, () => refuses(() => spyOnModule(rates), 'is on without it', line));
      }),
  }),
];
