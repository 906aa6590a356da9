import {
  anyCall,
  arg,
  callStartingWith,
  eventually,
  inOrder,
  mock,
  mockFunction,
  MockUsageError,
  SemanticMock,
  times,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught, rejection } from '../../support/caught.ts';
import { check, equal, fails, isError, refuses, same, untyped } from '../../support/check.ts';
import { mockSite, mockStore, type Store } from '../../support/domain.ts';
import { fromText } from '../../support/from-text.ts';
import { Clock } from '../../support/clock.ts';

/** Everything that takes a selector refuses this one, and the mock stays as it was. */
function refusesSelector(selector: (store: Store) => unknown, ...parts: string[]): void {
  const store = mockStore();
  refuses(() => store.when(selector), ...parts);
  refuses(() => store.verify(selector, times.never), ...parts);
  refuses(() => store.calls(selector), ...parts);
  equal([Object.keys(store.instance), store.calls()], [[], []]);
  store.verifyAll();
}

export const f2Misuse: Case[] = rule('F2', {
  'returnsCallback for a call without a function is remembered'() {
    const store = mockStore();
    store.when(s => s.log('a')).returnsCallback();
    refuses(() => store.instance.log('a'), 'arranged with returnsCallback, but has no function argument');
    fails(() => store.verifyAll(), 'has no function argument');
  },
  'returnsThis and returnsCallback where they cannot answer'() {
    const store = mockStore();
    refuses(() => store.when(s => s.title).returnsCallback(), 'needs a call, but Store.title is a read');
    refuses(() => store.when(s => (s.size = 1)).returnsCallback(), 'is a write');
    refuses(() => store.when(s => (s.owner = untyped(1)) as object).returnsThis(), 'A write has no result');
    refuses(() => store.when(s => anyCall(s.log)).returnsCallback(arg.any()), 'was given the matcher');
    store.verifyAll();
  },
  'a refused sequence shows returnsThis and returnsCallback as they were written'() {
    const arrangement = mockStore().when(s => anyCall(s.log));
    refuses(
      () => arrangement.returnsThis().once().returnsCallback('tx'),
      ".returnsThis().returnsCallback('tx')",
    );
  },
  'arg.ofType needs a name that typeof gives'() {
    refuses(() => arg.ofType(untyped('array')), "but got 'array'", 'arg.instanceOf(Class)');
    refuses(() => arg.ofType(untyped(String)), 'needs a name that typeof gives');
  },
  'the fields of arg.instanceOf are an object'() {
    refuses(() => arg.instanceOf(Error, untyped('Busy.')), 'needs an object of fields');
    refuses(() => arg.instanceOf(Error, untyped(null)), 'but got null');
  },
  'callStartingWith needs a method of the selector, and arguments that can match'() {
    const store = mockStore();
    refuses(
      () => store.verify(() => callStartingWith(store.instance.find, 1), times.never),
      'callStartingWith(m.find, 1)',
    );
    refuses(
      () => store.verify(() => callStartingWith<Store['find']>(untyped(1)), times.never),
      'needs a method',
    );
    refuses(() => store.verify(s => callStartingWith(s.log, arg.any), times.never), 'without calling it');
  },
  'a selector that selects nothing'() {
    refusesSelector(() => undefined, 'selects nothing');
    refusesSelector(s => s, 'selects nothing');
    refusesSelector(() => Promise.resolve(), 'selects nothing');
    refusesSelector(untyped(true), 'needs a function or the name of a method, but got true');
    refusesSelector(untyped(null), 'but got null');
  },
  'a selector that selects two things'() {
    refusesSelector(s => [s.find(1), s.close()], 'two things: m.find(…) and m.close');
    refusesSelector(s => s.find(s.size), 'two things: m.find(…) and m.size');
    refusesSelector(s => (s.size = s.size + 1), 'computes something from m.size');
    refusesSelector(s => ((s.title = 'a'), (s.size = 1)), 'two things: m.title and m.size');
  },
  'a selector that computes, or does what cannot be selected'() {
    refusesSelector(s => s.size > 1, 'computes something from m.size');
    refusesSelector(s => s.find(1) === 'one', 'computes something from m.find(…)');
    refusesSelector(s => 'title' in s, "'key' in m");
    refusesSelector(s => Object.keys(s), '{ ...m }');
    refusesSelector(s => delete s.owner, 'delete m.key');
    refusesSelector(s => s.log(s), 'passes m as an argument');
    refusesSelector(s => s.find.call(s, 1), 'without call or apply');
    refuses(() => mock<() => void>().when(f => f()), 'mockFunction<F>()');
    refuses(() => mock<() => void>().verify(f => f(), times.never), 'its double is an object');
  },
  "a selector's own error comes through"() {
    const error = new Error('own');
    const fail = (): never => {
      throw error;
    };
    same(
      caught(() => mockStore().when(s => s.find(fail()))),
      error,
    );
    same(
      caught(() => mockStore().when(fail)),
      error,
    );
  },
  'an async selector, compiled or not'() {
    refusesSelector(async s => await s.load(1), 'The selector is async');
    refusesSelector(s => (void s.load(1), Promise.reject(new Error('later'))), 'The selector is async');
  },
  'verifying a read of a member that is a method'() {
    const called = mockStore();
    const arranged = mockStore();
    called.instance.close();
    arranged.when(s => s.close());
    for (const store of [called, arranged])
      refuses(() => store.verify(s => s.close), 'reads Store.close, which is a method');
    refuses(
      () =>
        mock(
          class Job {
            run(): void {}
          },
        ).verify(j => j.run, times.never),
      'anyCall(m.run)',
    );
  },
  'a matcher passed to the real double, which records nothing'() {
    const store = mockStore();
    refuses(() => store.instance.find(arg.any()), 'arg.any() was passed to the double itself');
    refuses(() => store.instance.log({ deep: [arg.like({ a: 1 })] }), 'arg.like({ a: 1 })');
    refuses(() => (store.instance.title = arg.any()), 'Matchers belong in a selector');
    refuses(
      () =>
        store.instance.log({ $$typeof: Symbol.for('jest.asymmetricMatcher'), asymmetricMatch: () => true }),
      'to the double',
    );
    equal([store.calls(), Object.keys(store.instance)], [[], []]);
  },
  'a matcher where it would match nothing'() {
    class Matcher {
      match(): boolean {
        return true;
      }
    }
    refusesSelector(s => s.log(`id-${arg.any<string>()}`), 'turned into a string');
    refusesSelector(s => s.log(arg.any), 'Write arg.any(…)');
    refusesSelector(s => s.log(arg.captor()), 'captor.capture()');
    refusesSelector(s => s.log(mockStore()), "the mock's instance");
    refusesSelector(s => s.log(new (class Anything extends Matcher {})()), "an engine's own matchers");
    refusesSelector(
      s => s.log(Object.assign(Object.create({ and() {}, or() {} }), { test: () => true, message: 'any' })),
      "an engine's own",
    );
    const store = mockStore();
    store.instance.log({ id: 1 });
    refuses(
      () => store.verify(s => s.log({ ...arg.like<object>({ id: 1 }) }), times.never),
      'spread into an object',
    );
    refuses(
      () => store.verify(s => s.log(arg.like({ ...arg.any<object>() })), times.never),
      'spread into an object',
    );
    store.verify(s => s.log(new Matcher(), /test/, { test: 1, message: 1, and: 1, or: 1 }), times.never);
  },
  'a matcher or anyCall made from the wrong thing'() {
    refuses(() => arg.is(untyped(true)), 'arg.is needs a function');
    refuses(() => arg.instanceOf(untyped('Error')), 'arg.instanceOf needs a function');
    refuses(() => arg.matches(untyped('a')), 'needs a regular expression');
    refuses(() => Reflect.apply(arg.oneOf, undefined, []), 'would match nothing');
    refuses(() => anyCall(mockStore().instance.find), "a method of the selector's parameter");
    refuses(() => anyCall(undefined), "a method of the selector's parameter");
    refusesSelector(s => anyCall(s.find, untyped(1)), "anyCall's second argument");
  },
  'an async predicate, which would accept everything'() {
    const store = mockStore();
    store.instance.find(1);
    refuses(() => store.verify(s => s.find(arg.is(() => Promise.resolve(false)))), 'returned a promise');
    refuses(
      () => store.verify(s => anyCall(s.find, () => Promise.reject(new Error('later')))),
      'returned a promise',
    );
  },
  'a predicate that cannot return anything, which would accept nothing'() {
    const store = mockStore();
    const lookUp = (id: number): string | undefined => ['zero'][id];
    function inBlock(id: number): string | undefined {
      return lookUp(id);
    }
    store.instance.find(1);
    refuses(
      () =>
        store.verify(
          s =>
            s.find(
              arg.is(id => {
                lookUp(id);
              }),
            ),
          times.never,
        ),
      'no return statement',
    );
    for (const predicate of [lookUp, inBlock, inBlock.bind(null)])
      store.verify(s => s.find(arg.is(predicate)), times.never);
  },
  "only a predicate's own return statement counts as one"() {
    const send = mockFunction<(value: object) => void>();
    send.instance({});
    const verifyNever = (predicate: string): void =>
      send.verify(f => f(arg.is(fromText<(value: object) => boolean>(`return ${predicate}`))), times.never);
    for (const predicate of ['x => { x.returnUrl === undefined; }', 'x => { [x].some(y => { return y; }); }'])
      refuses(() => verifyNever(predicate), 'no return statement');
    verifyNever('x => x.tags && { x }');
  },
  'a count that is negative, fractional or no count'() {
    const store = mockStore();
    for (const count of [-1, 1.5, NaN, Infinity]) {
      refuses(() => store.verify(s => s.close(), count), `verify needs a count, but got ${count}`);
      for (const make of [times.exactly, times.atLeast, times.atMost])
        refuses(() => make(count), 'needs a count');
      refuses(() => times.between(0, count), 'times.between needs a count');
    }
    refuses(() => times.exactly(untyped('1')), 'but got string');
    refuses(() => times.between(2, 1), 'can never hold');
    for (const count of ['because', null, Math.max, { min: 1 }, { max: 1 }, { min: 2, max: 1 }]) {
      refuses(() => store.verify(s => s.close(), untyped(count)), 'as its second argument');
    }
    refuses(() => store.verify(s => s.close(), 0, untyped(5)), 'text as its reason');
  },
  'a bad answer or limit takes its whole arrangement back'() {
    const store = mockStore({ unarranged: 'throw' });
    store.when(s => s.find(1)).returns('kept');
    const again = () => store.when(s => s.find(1)).returns('lost');
    refuses(() => again().times(-1), 'times needs a count');
    refuses(() => again().times(0), 'times.never');
    refuses(() => again().once().returns('later'), 'would never be given');
    refuses(() => again().calls(untyped('text')), 'calls needs a function');
    refuses(() => again().does(untyped(undefined)), 'does needs a function');
    refuses(() => again().returns('a', arg.any()), 'returns was given the matcher');
    refuses(() => store.when(s => s.owner!.name).times(0.5));
    refuses(() => store.when(s => (s.size = 1)).rejects(untyped('no')), 'A write has no result');
    equal(
      [store.instance.find(1), Object.keys(store.instance), typeof store.instance.owner],
      ['kept', ['find'], 'function'],
    );
    store.verifyAll();
    same(
      isError(
        caught(() => store.instance.find(2)),
        Error,
      ).message.split('Store.find(1)').length,
      2,
    );

    const used = again();
    store.instance.find(1);
    refuses(() => used.times(-1));
    same(store.instance.find(1), 'lost');
  },
  'a limit that reads as if it were for one answer'() {
    const store = mockStore();
    store.when(s => s.find(1)).returns('kept');
    const again = () => store.when(s => s.find(1));
    const busy = new Error('busy');
    refuses(() => again().throws(busy).times(2).returns('ok'), ".throws(error).throws(error).returns('ok')");
    refuses(
      () => again().returns('a').times(500).ignores(),
      'times(500) limits the whole arrangement',
      ' … ',
    );
    refuses(
      () => again().returns('a').returns('b').once(),
      "The answer .returns('b')",
      ".returns('a').returns('b')",
    );
    refuses(() => again().returns('a', 'b').once(), 'would never be given');
    refuses(() => again().once().returns('a', 'b'), 'would never be given');
    refuses(
      () =>
        again()
          .returns('a', 'b')
          .calls(() => 'c')
          .times(2),
      '.calls(answer) would never',
      'add .times(3)',
    );
    refuses(() => again().times(2).returns('a').returns('b').returns('c'), 'would never be given');
    same(store.instance.find(1), 'kept');
    again().returns('a').returns('b').times(2);
    again().times(2).returns('c').returns('d');
    equal(
      [1, 1, 1, 1, 1].map(id => store.instance.find(id)),
      ['c', 'd', 'a', 'b', 'kept'],
    );
  },
  'a chain whose predicate throws on an earlier child arranges nothing'() {
    const site = mockSite({ unarranged: 'deep' });
    site.instance.lists.get('a');
    refuses(() => site.when(s => s.lists.get(arg.is(() => Promise.resolve())).title), 'returned a promise');
    same(typeof site.instance.lists.get('b').title, 'function');
  },
  async 'inOrder or eventually around no verification, or around async code'() {
    const store = mockStore();
    refuses(() => inOrder(() => store.calls()), 'inOrder has no verification');
    refuses(() => inOrder(() => store.verifyAll()), 'inOrder has no verification');
    refuses(() => inOrder(untyped(undefined)), 'inOrder needs a function');
    refuses(
      () => inOrder(async () => store.verify(s => s.close(), await Promise.resolve(1))),
      'inOrder is asynchronous',
    );
    refuses(() => inOrder(() => Promise.reject(new Error('later'))), 'asynchronous');
    isError(await rejection(eventually(() => {})), MockUsageError, 'eventually has no verification');
    isError(
      await rejection(eventually(() => Promise.resolve())),
      MockUsageError,
      'eventually is asynchronous',
    );
    isError(await rejection(eventually(untyped(1))), MockUsageError, 'eventually needs a function');
    for (const options of [500, { timeout: -1 }, { timeout: NaN }, { timeout: '5' }, { timeout: Infinity }]) {
      isError(
        await rejection(eventually(() => store.verifyAll(), untyped(options))),
        MockUsageError,
        'a timeout in milliseconds',
      );
    }
  },
  'options that are misspelt or of the wrong kind'() {
    refuses(() => mock(untyped({ strict: true })), "mock has no option 'strict'", 'under props');
    refuses(
      () => mockFunction({ unarranged: untyped('strict') }),
      "The unarranged option cannot be 'strict'",
    );
    refuses(() => mock({ name: untyped(1) }), 'The name option');
    for (const props of [null, 1]) refuses(() => mock({ props: untyped(props) }), 'The props option');
    for (const value of ['Store', null, new Map(), mockStore().instance])
      refuses(() => mock(untyped(value)), 'needs an object of options');
    refuses(() => mockFunction(untyped(() => 1)), 'mockFunction needs an object of options');
    refuses(() => mock(untyped(() => 1)), 'mock needs a class');
    refuses(() => mock(untyped(undefined), {}), 'needs a class, but got undefined');
  },
  'a mock in place of its double says what to write'() {
    const store = mockStore();
    store.when('find').returns('Ada');
    refuses(() => (untyped(store) as Store).find(1), 'Store.find was called on the mock', 'mock.instance');
    refuses(() => (untyped(mock(Clock)) as Clock).now(), 'Clock.now was called on the mock');
    store.verify('find', times.never);
    check(String(untyped(store)).includes('use its .instance'), 'the mock prints the remedy');
  },
  'a mock has no other name of its double, and a subclass keeps its own'() {
    class Lists extends SemanticMock<Store> {}
    const [store, lists] = [mockStore({ props: { title: 'a' } }), new Lists()];
    store.when('find');
    lists.when('find');
    equal(
      [Reflect.get(store, 'title'), Reflect.get(store, 'load'), Reflect.get(lists, 'find'), 'find' in store],
      [undefined, undefined, undefined, false],
    );
  },
});
