import {
  anyCall,
  arg,
  inOrder,
  isolated,
  mockFunction,
  native,
  semantic,
  spyOnFunction,
  spyOnModule,
  times,
} from '@semantic-mocking/adapter-sinon';
import ms from 'ms';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import * as components from '../src/badge.js';
import { Badge, Field, Form, Price, Total } from '../src/badge.js';
import * as barrel from '../src/barrel.js';
import {
  fees,
  greeting,
  isRate,
  mapped,
  owner,
  receivers,
  shadowed,
  timeout,
  waysToRate,
} from '../src/checkout.js';
import { unseenRate } from '../src/excluded.js';
import fee, { Converter, latest, rate, receiver, shout, tax, total } from '../src/rates.js';
import * as rates from '../src/rates.js';
import { equal, test, throws } from './check.js';

const it = (name: string, body: () => unknown): void => test(name, isolated(body));

for (const [way, use] of Object.entries(waysToRate)) {
  it(`reaches a function by way of: ${way}`, async () => {
    const spy = spyOnFunction(rate);
    spy.when(f => f('usd')).returns(50);
    equal(await use(), 50);
    spy.verify(f => f('usd'), times.once);
    throws(() => spy.verify(f => f('usd'), times.never), "VerificationError: Expected rate('usd')");
    spy.restore();
    equal(await use(), 2);
  });
}

it('reaches a default export', () => {
  spyOnFunction(fee)
    .when(f => f())
    .returns(9);
  equal(fees(), [9, 9, 9]);
});

it("reaches calls inside the function's own file, and runs the rest for real", async () => {
  const spy = spyOnModule(rates);
  spy.when(m => m.tax(arg.any())).returns(0);
  equal([total(10, 'usd'), await latest('eur')], [21, 3]);
  inOrder(() => {
    spy.verify(m => m.total(10, 'usd'), times.once);
    spy.verify(m => m.rate('usd'), times.once);
    spy.verify(m => m.tax(10), times.once);
    spy.verify(m => m.default(), times.once);
    spy.verify(m => m.latest('eur'), times.once);
    spy.verify(m => m.rate('eur'), times.once);
  });
  spy.verifyNoOtherCalls();
});

it('counts a call under each name of the function', () => {
  const spy = spyOnModule(barrel);
  rate('usd');
  spy.verify(m => m.exchangeRate('usd'), times.once);
  throws(
    () => spy.verify(m => anyCall(m.exchangeRate), times.never),
    'VerificationError: Expected module.rate(',
  );
});

it('reaches a function that is passed on', () => {
  const spy = spyOnFunction(rate);
  spy.when(f => anyCall(f)).returns(5, 6);
  equal(mapped(['usd', 'eur']), [5, 6]);
  spy.verify(f => anyCall(f), 2);
});

it("reaches a package's function", () => {
  spyOnFunction(ms)
    .when(f => f('2s'))
    .returns(1);
  equal(timeout(), 1);
});

it('reaches a tag and a component', () => {
  spyOnFunction(shout)
    .when(f => f(arg.any(), 'Ada'))
    .returns('hi');
  const price = spyOnFunction(Price);
  price.when(f => anyCall(f)).returns(createElement('i'));
  equal([greeting('Ada'), renderToStaticMarkup(createElement(Badge))], ['hi', '<p><i></i></p>']);
  equal(price.calls()[0]?.args[0], { amount: 7 });
});

it('reaches memo and forwardRef components, alone and in a module', () => {
  const html = () => renderToStaticMarkup(createElement(Form));
  const [total, field] = [spyOnFunction(Total), spyOnFunction(Field)];
  total.when(f => f({ amount: 9 })).returns(createElement('i'));
  equal(html(), '<form><input name="tip"/><i></i></form>');
  field.verify(f => f({ name: 'tip' }), times.once);
  total.restore();
  field.restore();

  const all = spyOnModule(components, { unarranged: 'ignore' });
  all.when('Form').callsOriginal();
  equal(html(), '<form></form>');
  all.verify(m => m.Total({ amount: 9 }), times.only);
  all.restore();
  equal(html(), '<form><input name="tip"/><u>9</u></form>');
});

it('keeps the receiver, a shadowing name and the identity', () => {
  const before = rate;
  const spy = spyOnModule({ rate, receiver });
  const [none, given] = receivers();
  equal([none === undefined, given === owner, shadowed(() => 7), isRate(before)], [true, true, 7, true]);
  spy.verify(m => anyCall(m.rate), times.never);
});

it('takes a function for the same argument before, during and after its spy', () => {
  const subscribe = mockFunction<(listener: unknown) => void>();
  subscribe.instance(rate);
  const spy = spyOnFunction(rate);
  subscribe.instance(rate);
  subscribe.verify(f => f(rate), 2);
  spy.restore();
  subscribe.verify(f => f(arg.same(rate)), 2);
});

it('is an ordinary mock: strict, in a vocabulary, and native', () => {
  const m = spyOnFunction(tax, { unarranged: 'throw' });
  const taxes = semantic(m, { assert: { wereLeviedOn: (amount: number) => m.verify(f => f(amount)) } });
  throws(() => total(10, 'usd'), 'UnexpectedCallError: tax(10) was called');
  m.clearCalls();
  native(tax).returns(100);
  equal(total(10, 'usd'), 121);
  taxes.assert.wereLeviedOn(10);
  throws(() => taxes.assert.wereLeviedOn(11), 'VerificationError: tax.assert.wereLeviedOn(11) failed');
});

it('ignores an async function with a promise', async () => {
  spyOnFunction(latest, { unarranged: 'ignore' });
  equal(await latest('usd').then(() => 'settled'), 'settled');
});

it('lets an answer call the real function through a local copy', () => {
  const real = rate;
  const spy = spyOnFunction(rate);
  spy.when(f => anyCall(f)).calls(currency => real(currency) * 10);
  equal(total(1, 'usd'), 21.1);
  spy.verify(f => f('usd'), times.once);
});

const topLevelCopy = rate;

it('lets an answer be a copy, pass one on, or call one of the top level', () => {
  const real = rate;
  const spy = spyOnFunction(rate, { unarranged: 'throw' });
  spy.when(f => f('usd')).calls(real);
  spy.when(f => f('eur')).calls(() => ['usd', 'chf'].map(real).length + real.call(undefined, 'chf'));
  spy.when(f => f('gbp')).calls(currency => topLevelCopy(currency) + rate('usd'));
  equal([rate('usd'), rate('eur'), rate('gbp')], [2, 5, 5]);
  spy.verify(f => anyCall(f), 4);
});

it('lets a native stub call a copy', () => {
  const real = ms;
  const spy = spyOnFunction(ms);
  native(ms).callsFake(() => real('1s'));
  equal(timeout(), 1000);
  spy.verify(f => anyCall(f), times.once);
});

it('reaches a copy that was taken before the spy', () => {
  const converter = new Converter();
  const real = rate;
  const spy = spyOnFunction(rate);
  spy.when(f => anyCall(f)).returns(8);
  equal([converter.convert('usd'), real('eur')], [8, 8]);
  spy.verify(f => anyCall(f), 2);
});

it('refuses to count a function that an excluded file has called', () => {
  const spy = spyOnFunction(rate);
  unseenRate();
  throws(
    () => spy.verify(f => anyCall(f), times.never),
    'MockUsageError: The real rate also ran past its spy',
  );
});

it('finds a function in a collection, whether it came in before, during or after its spy', () => {
  const collect = () => ({ list: [rate], set: new Set([rate]), weak: new WeakMap().set(rate, 1) });
  const find = ({ list, set, weak }: ReturnType<typeof collect>) => [
    list.indexOf(rate),
    list.filter(each => each !== rate).length,
    set.add(rate).size,
    set.delete(rate),
    weak.get(rate),
  ];
  const before = collect();
  const spy = spyOnFunction(rate);
  const during = collect();
  equal(find(before), [0, 0, 1, true, 1]);
  spy.restore();
  equal(find(during), [0, 0, 1, true, 1]);
});

it('removes a listener that was added on the other side of a spy', () => {
  const heard: string[] = [];
  const listener = ({ type }: Event): void => void heard.push(type);
  const target = new EventTarget();
  target.addEventListener('before', listener);
  const spy = spyOnFunction(listener);
  target.addEventListener('during', listener);
  target.addEventListener('kept', listener);
  target.removeEventListener('before', listener);
  spy.restore();
  target.removeEventListener('during', listener);
  for (const type of ['before', 'during', 'kept']) target.dispatchEvent(new Event(type));
  equal(heard, ['kept']);
});

it('stops a call from an excluded file if the spy is strict', () => {
  const spy = spyOnFunction(rate, { unarranged: 'throw' });
  throws(unseenRate, 'UnexpectedCallError: The real rate was called past its spy');
  throws(() => spy.verifyAll(), 'VerificationError');
  spy.clearCalls();
});

it('leads a copy from an earlier spy to the present one', () => {
  const first = spyOnFunction(rate);
  const converter = new Converter();
  first.restore();
  equal(converter.convert('usd'), 2);
  spyOnFunction(rate)
    .when(f => f('usd'))
    .returns(8);
  equal(converter.convert('usd'), 8);
});
