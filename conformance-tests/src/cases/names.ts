import { anyCall, arg, mock, mockFunction, spyOn, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../support/case.ts';
import { check, equal, refuses, same } from '../support/check.ts';
import { mockSite, mockStore } from '../support/domain.ts';

type Discounts = Record<'apply' | 'call' | 'bind', (order: object) => unknown>;

export const nameCases: Case[] = [
  ...rule('D2', {
    'a member that is named like something of every function is counted, or refused'() {
      for (const unarranged of ['ignore', 'deep'] as const) {
        for (const name of ['apply', 'call', 'bind'] as const) {
          const make = () => mock<{ discounts: Discounts }>({ name: 'shop', unarranged });
          const shop = make();
          const verifyNever = (): void => shop.verify(s => s.discounts[name](arg.any()), times.never);
          verifyNever();
          shop.instance.discounts[name]({});
          refuses(verifyNever, 'shop.discounts');
          shop.when(s => s.discounts[name](arg.any()));
          refuses(verifyNever, 'shop.discounts');

          const arranged = make();
          arranged.when(s => s.discounts[name](arg.any()));
          arranged.instance.discounts[name]({});
          arranged.verify(s => s.discounts[name]({}), times.once);
        }
      }
    },
    "so is one that is named like something of the engine's, on a link that a call gave too"() {
      const phone = mock<{ line(n: number): { calls: unknown; apply(): unknown } }>({
        name: 'phone',
        unarranged: 'deep',
      });
      const line = phone.instance.line(1);
      equal([line.calls === line, line.apply() === line], [false, false]);
      refuses(() => phone.verify(p => p.line(1).calls, times.never), 'phone.line(1).calls was used');
      refuses(() => phone.verify(p => p.line(1).apply(), times.never), 'phone.line(1).apply was used');
      phone.verify(p => p.line(2).apply(), times.never);
      phone.clearCalls();
      phone.verify(p => p.line(1).apply(), times.never);
    },
    'a write on a method that was fetched before a clear is refused'() {
      const site = mockSite();
      const { owner } = site.instance;
      site.clearCalls();
      owner.id = 2;
      refuses(() => site.verify(s => (s.owner.id = 2), times.never), 'Site.owner.id was used');
    },
    "an interface's double is no plain object, though it prints as one"() {
      const site = mockSite();
      site.when(s => s.owner.id);
      for (const double of [site.instance, site.instance.owner]) {
        const prototype = Object.getPrototypeOf(double) as object;
        check(
          prototype !== Object.prototype && !Object.hasOwn(prototype, 'constructor'),
          'it has a prototype of its own',
        );
        equal([double instanceof Object, double.constructor], [true, Object]);
      }
    },
  }),
  ...rule('A5', {
    'the tested code finds nothing of the engine on a function, and so cannot erase its history'() {
      const real = { run: () => 1, flush: Object.assign(() => 1, { reset: () => 'own', calls: 'own' }) };
      const [spy, store, callback] = [spyOn(real), mockStore(), mockFunction()];
      for (const fn of [real.run, store.instance.close]) {
        fn();
        for (const name of ['reset', 'restore', 'get', 'set', 'value', 'invoke'])
          equal([Reflect.get(fn, name), name in fn], [undefined, false]);
      }
      for (const name of ['resetHistory', 'returns', 'throws', 'args', 'displayName'])
        same(Reflect.get(real.run, name), undefined);
      equal([real.flush.reset(), real.flush.calls], ['own', 'own']);
      callback.instance();
      (Reflect.get(callback.instance, 'reset') as () => void)();
      spy.verify(r => r.run(), times.once);
      store.verify(s => s.close(), times.once);
      callback.verify(f => anyCall(f), times.once);
    },
  }),
];
