import type { Adapter, Spy } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../support/case.ts';
import { caught, rejection } from '../support/caught.ts';
import { check, equal, same } from '../support/check.ts';
import { isCollected } from '../support/runtime.ts';

const ODD_VALUES = [
  undefined,
  null,
  false,
  0,
  -0,
  NaN,
  '',
  0n,
  Symbol('odd'),
  () => 1,
  new Error('odd'),
  [[]],
];

/** The text of a function that does nothing, without its comments and spaces. */
const EMPTY_FUNCTION =
  /^[\w$]*\(\)(?:(?:=>)?\{(?:return(?:undefined|void0)?;?)?\}|=>(?:undefined|void0|null))$/;

function echo(adapter: Adapter, name = 'echo'): Spy {
  return adapter.createSpy(name, (...args) => args);
}

/** The adapter contract itself, without the core in between. */
export const contractCases: Case[] = [
  ...rule('C1', {
    'an adapter has a name, and a new spy has a function, a native mock and no calls'({ adapter }) {
      check(typeof adapter.name === 'string' && adapter.name !== '', 'the adapter has a name');
      let answers = 0;
      const spy = adapter.createSpy('fresh', () => answers++);
      same(typeof spy.fn, 'function');
      check(spy.native !== undefined && spy.native !== null, 'the spy has a native mock');
      equal(spy.calls(), []);
      same(answers, 0);
    },
    'each call reaches the answer once, and is held'({ adapter }) {
      let answers = 0;
      const spy = adapter.createSpy('count', () => ++answers);
      equal([spy.fn('a'), spy.fn('a'), spy.fn('b')], [1, 2, 3]);
      equal(spy.calls(), [['a'], ['a'], ['b']]);
      equal(spy.calls(), [['a'], ['a'], ['b']]);
    },
    'spies are apart, with the same name too'({ adapter }) {
      const first = adapter.createSpy('twin', () => 1);
      const second = adapter.createSpy('twin', () => 2);
      equal([first.fn('a'), second.fn('b')], [1, 2]);
      first.clearCalls();
      first.clearStubs();
      equal(second.calls(), [['b']]);
    },
    'any name will do'({ adapter }) {
      for (const name of [
        '',
        'then',
        'toString',
        'constructor',
        '__proto__',
        'hasOwnProperty',
        "a.b('c d')",
        'ü 🙂',
      ]) {
        const spy = echo(adapter, name);
        equal(spy.fn(1), [1]);
        equal(spy.calls(), [[1]]);
      }
    },
  }),
  ...rule('C2', {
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
  }),
  ...rule('C3', {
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
  }),
  ...rule('C4', {
    'a spy can be called while it answers, with another receiver'({ adapter }) {
      const spy: Spy = adapter.createSpy('nest', function (depth) {
        const inner = depth === 0 ? '' : spy.fn.call(`r${Number(depth) - 1}`, Number(depth) - 1);
        return `${String(this)}(${String(inner)})`;
      });
      same(spy.fn.call('r2', 2), 'r2(r1(r0()))');
      // Engines may list a call as it begins or as it ends.
      equal(
        spy
          .calls()
          .map(([depth]) => Number(depth))
          .toSorted((a, b) => a - b),
        [0, 1, 2],
      );
    },
    'a throw inside leaves the outer call and later ones in order'({ adapter }) {
      const spy: Spy = adapter.createSpy('nest', value => {
        if (value === 'inner') throw new Error('inner');
        return value === 'outer' ? String(caught(() => spy.fn('inner'))) : null;
      });
      equal([spy.fn('outer'), spy.fn('later')], ['Error: inner', null]);
      same(spy.calls().length, 3);
    },
    'the calls can be read while one is running'({ adapter }) {
      const spy: Spy = adapter.createSpy('peek', () => spy.calls().map(([value]) => value));
      spy.fn('earlier');
      const seen = (spy.fn('running') as unknown[]).join();
      check(seen === 'earlier' || seen === 'earlier,running', `the earlier call is listed, but got ${seen}`);
      equal(spy.calls(), [['earlier'], ['running']]);
    },
    'a long history is whole'({ adapter }) {
      const spy = adapter.createSpy('long', value => value);
      for (let index = 0; index < 12_000; index++) spy.fn(index);
      same(spy.calls().length, 12_000);
      check(
        spy.calls().every(([value], index) => value === index),
        'the calls are in order',
      );
    },
  }),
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
  ...rule(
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
  ),
];
