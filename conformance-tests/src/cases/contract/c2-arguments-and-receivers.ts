import { rule, type Case } from '../../support/case.ts';
import { check, equal, same } from '../../support/check.ts';
import { echo, ODD_VALUES } from '../../support/echo.ts';

export const c2ArgumentsAndReceivers: Case[] = rule('C2', {
  'any number of arguments arrives and is held'({ adapter }) {
    const spy = echo(adapter);
    const lists = [0, 1, 2, 6, 7, 11, 13, 100, 2000].map(length =>
      Array.from({ length }, (_, index) => index),
    );
    for (const args of lists) equal(spy.fn(...args), args);
    equal(spy.calls(), lists);
  },
  'arguments are the very values, a trailing undefined included'({ adapter }) {
    const spy = echo(adapter);
    const args = [...ODD_VALUES, { a: 1 }, undefined];
    const received = spy.fn(...args) as unknown[];
    equal([received.length, spy.calls()[0]?.length], [args.length, args.length]);
    args.forEach((value, index) => {
      same(received[index], value);
      same(spy.calls()[0]![index], value);
    });
  },
  'arguments are not looked into'({ adapter }) {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const spy = adapter.createSpy('blind', value => value === proxy);
    same(spy.fn(proxy), true);
    check(spy.calls()[0]?.[0] === proxy, 'the engine holds the proxy');
  },
  'the receiver arrives as it is'({ adapter }) {
    const spy = adapter.createSpy('receiver', function () {
      return [this];
    });
    for (const receiver of [{}, undefined, null, 5, 'text', () => 1]) {
      same((spy.fn.call(receiver) as unknown[])[0], receiver);
    }
  },
});
