import {
  anyCall,
  arg,
  inOrder,
  isolated,
  mock,
  mockFunction,
  nativeOf,
  restoreAll,
  semantic,
  spyOn,
  spyOnFunction,
  spyOnModule,
  times,
  UnexpectedCallError,
} from '@semantic-mocking/abstractions';
import { areFunctionsSpiedOn, keptAtLoad, used, withFunctions, withTransform } from '../support/call-site.ts';
import { rule, type Case } from '../support/case.ts';
import { caught } from '../support/caught.ts';
import { check, equal, fails, isError, refuses, same, untyped } from '../support/check.ts';
import { Exchange, rates } from '../support/rates.ts';
import { pause } from '../support/runtime.ts';

const { factorial, latestRate, rate, total } = rates;

type Body = Case['body'];

function transformed(bodies: Record<string, Body>): Record<string, Body> {
  const entries = Object.entries(bodies);
  return Object.fromEntries(
    entries.map(([title, body]): [string, Body] => [
      title,
      context => withFunctions(true, () => body(context)),
    ]),
  );
}

const PAST = 'The real rate also ran past its spy';

export const functionCases: Case[] = [
  ...rule(
    'I6',
    transformed({
      'a function is reached inside its own file, and runs where nothing is arranged': () => {
        const spy = spyOnFunction(rate);
        spy.when(f => f('usd')).returns(5);
        equal([used(total)(10, 'usd'), used(total)(10, 'eur'), spy.instance('usd')], [50, 30, 5]);
        spy.verify(f => f('usd'), 2);
        fails(
          () => spy.verify(f => f('eur'), times.never),
          "Expected rate('eur') never, but it happened once.",
        );
      },
      'a function that calls itself is seen each time, with its receiver': () => {
        const spy = spyOnFunction(factorial, { name: 'n!' });
        same(used(factorial).call('receiver', 3), 6);
        equal(
          spy.calls().map(({ args, thisValue }) => [args, thisValue]),
          [
            [[3], 'receiver'],
            [[2], undefined],
            [[1], undefined],
          ],
        );
        fails(() => spy.verifyNoOtherCalls(), 'Expected no other calls on n!');
      },
      'a restore ends it, and keeps the record': () => {
        const spy = spyOnFunction(rate, { unarranged: 'ignore' });
        const kept = used(rate);
        same(kept('usd'), undefined);
        spy.restore();
        check(used(rate) === rate && !areFunctionsSpiedOn(), 'the function is itself again');
        same(kept('usd'), 2);
        spy.verify(f => f('usd'), times.once);
        refuses(() => spy.when(f => f('usd')), 'already restored');
        spyOnFunction(kept)
          .when(f => f('usd'))
          .returns(9);
        same(kept('usd'), 9);
        restoreAll();
        same(used(rate)('usd'), 2);
      },
      'spies on one function stack, and end in any order': () => {
        const [lower, upper] = [spyOnFunction(rate), spyOnModule(rates)];
        lower.when(f => f('usd')).returns(5);
        same(used(rate)('usd'), 5);
        lower.restore();
        same(used(rate)('usd'), 2);
        lower.verify(f => f('usd'), times.once);
        upper.verify(m => m.rate('usd'), 2);
      },
      'a patch over the function leads on to its spy': () => {
        const holder = { rate };
        const [spy, patch] = [spyOnFunction(rate), spyOn(holder)];
        spy.when(f => f('usd')).returns(5);
        same(used(holder.rate)('usd'), 5);
        spy.verify(f => f('usd'), times.once);
        patch.restore();
        same(holder.rate, rate);
      },
      'a module is one mock, with a member for each function under all its names': () => {
        const spy = spyOnModule(rates);
        spy.when(m => m.default('usd')).returns(5);
        equal([used(total)(10, 'usd'), spy.instance.exchangeRate('usd'), spy.instance.LIMIT], [50, 5, 100]);
        inOrder(() => {
          spy.verify(m => m.total(10, 'usd'));
          spy.verify(m => m.exchangeRate('usd'), 2);
        });
        spy.verifyNoOtherCalls();
        fails(
          () => spy.verify(m => anyCall(m.default), times.never),
          'Expected module.rate(any arguments) never',
        );
        spy.clearCalls(m => m.exchangeRate);
        spy.verify(m => anyCall(m.rate), times.never);
      },
      'strict mode, promises and vocabularies work as on any mock': async () => {
        const m = spyOnFunction(rate, { unarranged: 'throw' });
        const bank = semantic(m, { assert: { quoted: (currency: string) => m.verify(f => f(currency)) } });
        isError(
          caught(() => used(total)(1, 'eur')),
          UnexpectedCallError,
          "rate('eur') was called",
        );
        fails(() => m.verifyAll(), "rate('eur') was called");
        bank.assert.quoted('eur');
        fails(() => bank.assert.quoted('usd'), "rate.assert.quoted('usd') failed");
        spyOnFunction(latestRate, { unarranged: 'ignore' });
        same(await used(latestRate)().then(() => 'settled'), 'settled');
      },
      'an isolated test ends its own spy': async () => {
        const withRate = (value: number) =>
          isolated(async () => {
            const spy = spyOnFunction(rate);
            spy.when(f => f('usd')).returns(value);
            same(used(rate)('usd'), value);
            await pause();
            spy.verify(f => f('usd'), times.once);
          })();
        await withRate(5);
        await withRate(6);
        check(!areFunctionsSpiedOn(), 'both have ended');
      },
      'the function and what stands in for it are the same argument': () => {
        const emitter = mock<{ on(listener: unknown): { off(): void } }>({ unarranged: 'deep' });
        const subscription = emitter.instance.on(rate);
        spyOnFunction(rate);
        same(emitter.instance.on(used(rate)), subscription);
        emitter.verify(e => e.on(used(rate)), 2);
        emitter.verify(e => e.on(arg.same(rate)), 2);
        emitter.verify(e => e.on(total), times.never);
      },
      'the recorded calls can be made again on the real function': async () => {
        const spy = spyOnFunction(rate);
        spy.when(f => f('usd')).returns(5);
        used(rate)('usd');
        const refusal = await spy.verifyAgainst(rate).then(undefined, (error: Error) => error.message);
        check(refusal?.includes('Call restore() first.'), 'it is refused while the spy is on');
        spy.restore();
        const drift = await spy.verifyAgainst(rate).then(undefined, (error: Error) => error.name);
        same(drift, 'VerificationError');
      },
    }),
  ),
  ...rule(
    'I6',
    {
      'a native stub answers for the function': ({ adapter, driver }) =>
        withFunctions(true, () => {
          const spy = spyOnFunction(rate);
          driver.stub(nativeOf(adapter, spy.instance), ['usd'], 7);
          same(used(total)(2, 'usd'), 14);
          spy.verify(f => f('usd'), times.once);
        }),
    },
    'a native driver',
  ),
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
