import {
  anyCall,
  arg,
  inOrder,
  isolated,
  mock,
  nativeOf,
  restoreAll,
  semantic,
  spyOn,
  spyOnFunction,
  spyOnModule,
  times,
  UnexpectedCallError,
} from '@semantic-mocking/abstractions';
import { areFunctionsSpiedOn, used, withFunctions } from '../../support/call-site.ts';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { check, equal, fails, isError, refuses, same } from '../../support/check.ts';
import { rates } from '../../support/rates.ts';
import { pause } from '../../support/runtime.ts';
import { transformed } from '../../support/transformed.ts';

const { factorial, latestRate, rate, total } = rates;

export const i6Functions: Case[] = [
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
      'a copy reaches the spy, except in an answer or an effect of that spy': () => {
        const real = (currency: string) => used(rate, { isCopy: true })(currency);
        const heard: number[] = [];
        const spy = spyOnFunction(rate, { unarranged: () => real('chf') * 100 });
        spy.when(f => f('usd')).calls(currency => real(currency) * 10);
        spy
          .when(f => f('eur'))
          .does(currency => heard.push(real(currency)))
          .calls(() => used(rate)('usd') + 1);
        equal([real('usd'), used(rate)('eur'), used(rate)('gbp'), heard], [20, 21, 300, [3]]);
        spy.verify(f => anyCall(f), 4);
        fails(() => spy.verify(f => f('usd'), times.once), 'it happened 2 times');
      },
      'a copy can be the answer, and what the real function calls is still seen': () => {
        const spy = spyOnFunction(factorial, { unarranged: 'throw' });
        spy.when(f => anyCall(f)).calls(used(factorial, { isCopy: true, isHandedOn: true }));
        same(used(factorial)(3), 6);
        spy.verify(f => anyCall(f), 3);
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
];
