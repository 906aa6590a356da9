import { anyCall, arg, mock, spyOn, times, UnexpectedCallError } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught, rejection } from '../../support/caught.ts';
import { check, equal, fails, isError, refuses, same, untyped } from '../../support/check.ts';
import { leavesAsItWas } from '../../support/descriptors.ts';
import { fromText } from '../../support/from-text.ts';
import { mockStore } from '../../support/domain.ts';
import { around } from '../../support/watched-adapter.ts';

const PROMISIFY = Symbol.for('nodejs.util.promisify.custom');

/** A function with others attached, all of which note in `ran` that the real code ran. */
function withAttachments() {
  const ran: string[] = [];
  function request(url: string, done?: (error: Error | null, text: string) => void): string {
    ran.push(url);
    done?.(null, 'real');
    return 'real';
  }
  const attached = Object.assign(request, {
    default: request,
    get: (url: string) => request(url),
    sync: (url: string) => String(ran.push(url)),
    describe: () => 'a helper',
  });
  Object.defineProperty(request, PROMISIFY, {
    value: (url: string) => Promise.resolve(`promised ${request(url)}`),
  });
  return { http: { request: attached }, ran };
}

/** What `util.promisify` gives for it. */
const promiseFormOf = (fn: Function): ((url: string) => Promise<string>) =>
  untyped(Reflect.get(fn, PROMISIFY));

/** Like `process.env`, it keeps texts and nothing else. */
function tableOfTexts(texts: Record<string, string | undefined>): typeof texts {
  return new Proxy(texts, {
    defineProperty: (target, key, { value, get }) => !get && Reflect.set(target, key, String(value)),
  });
}

export const i1UnusualTargets: Case[] = rule('I1', {
  async "a function's promise form goes through the mock, however it is fetched"() {
    const { http, ran } = withAttachments();
    const spy = spyOn(http, 'request');
    spy.when(h => h.request('/fake', arg.any())).callsBack(null, 'arranged');
    spy.when(h => h.request('/bad', arg.any())).callsBack(new Error('refused'));
    const copy = Object.defineProperties(() => {}, Object.getOwnPropertyDescriptors(http.request));
    equal(
      [await promiseFormOf(http.request)('/fake'), await promiseFormOf(copy)('/fake'), ran],
      ['arranged', 'arranged', []],
    );
    isError(await rejection(promiseFormOf(http.request)('/bad')), Error, 'refused');
    equal([await promiseFormOf(http.request)('/real'), ran], ['promised real', ['/real']]);
    spy.verify(h => anyCall(h.request), 4);
  },
  async 'and so it does at the end of a chain, and under one'() {
    const { http, ran } = withAttachments();
    const app = mock<{ http: typeof http }>({ props: { http } });
    app.when(a => anyCall(a.http.request)).callsBack(null, 'arranged');
    same(await promiseFormOf(app.instance.http.request)('/a'), 'arranged');
    const spy = spyOn(http);
    spy.when(h => anyCall(h.request)).callsBack(null, 'arranged');
    spy.when(h => h.request.get('/b')).returns('got');
    equal([await promiseFormOf(http.request)('/a'), http.request.get('/b'), ran], ['arranged', 'got', []]);
  },
  async 'what is attached to a function follows a mock that ignores or refuses the rest'() {
    const [quiet, strict] = [withAttachments(), withAttachments()];
    const ignoring = spyOn(quiet.http, { unarranged: 'ignore' });
    const refusing = spyOn(strict.http, { unarranged: 'throw' });
    for (const name of ['default', 'get', 'sync'] as const) {
      same(quiet.http.request[name]('/a'), undefined);
      isError(
        caught(() => strict.http.request[name]('/a')),
        UnexpectedCallError,
      );
    }
    isError(await rejection(promiseFormOf(strict.http.request)('/a')), UnexpectedCallError);
    equal([quiet.ran, strict.ran], [[], []]);
    ignoring.verify(h => h.request.get('/a'), times.once);
    fails(() => refusing.verifyAll(), "object.request.sync('/a')");
    const { get } = quiet.http.request;
    ignoring.restore();
    same(get('/b'), 'real');
  },
  'another form of an arranged function is refused, and one that ran spoils the count'() {
    const { http, ran } = withAttachments();
    const spy = spyOn(http);
    equal(
      [http.request.describe(), http.request.get('/a'), http.request.get === http.request.get],
      ['a helper', 'real', true],
    );
    refuses(
      () => spy.verify(h => anyCall(h.request), times.never),
      'through a function that is attached to it',
    );
    spy.clearCalls();
    spy.when(h => anyCall(h.request)).returns('arranged');
    for (const name of ['get', 'sync'] as const)
      refuses(() => http.request[name]('/b'), 'would run the real code');
    equal([http.request.default('/b'), http.request.describe(), ran], ['arranged', 'a helper', ['/a']]);
  },
  'an attached function that calls the original spoils the count, however it is spelt'() {
    for (const get of ['(url) => request(url)', 'url => request(url)', 'url => (0, lib.request)(url)']) {
      const http = fromText<{ request: { (): void; get(url: string): void } }>(
        `function request() {} const lib = { request }; request.get = ${get}; return { request };`,
      );
      const spy = spyOn(http);
      http.request.get('/a');
      refuses(() => spy.verify(h => h.request(), times.never), 'through a function that is attached to it');
      http.request();
      spy.verify(h => h.request());
    }
  },
  'a patched function can be listed, given properties and frozen'() {
    const real = { run: Object.assign(() => 1, { version: 1 }) };
    const { run } = real;
    const spy = spyOn(real);
    real.run.version = 2;
    Object.defineProperty(real.run, 'fixed', { value: 3, configurable: false, enumerable: true });
    equal([Object.entries(real.run).flat(), run.version], [['version', 2, 'fixed', 3], 2]);
    check(Object.isFrozen(Object.freeze(real.run)), 'it is frozen');
    equal([real.run(), real.run.version], [1, 2]);
    spy.verify(r => r.run(), times.once);
  },
  'an object that takes no patch itself is patched through its prototype, and its siblings are not'() {
    class Shelf {
      count(): number {
        return 1;
      }
    }
    const [shelf, other] = [0, 1].map(() => tableOfTexts(untyped(new Shelf())) as unknown as Shelf) as [
      Shelf,
      Shelf,
    ];
    leavesAsItWas([shelf, Shelf.prototype], () => {
      using spy = spyOn(shelf);
      spy.when(s => s.count()).returns(2);
      equal([shelf.count(), other.count(), Object.keys(shelf)], [2, 1, []]);
      spy.verify(s => s.count(), times.once);
    });
  },
  'a table of values gets the arranged value itself, and refuses what it could not keep to'() {
    const env = tableOfTexts({ HOME: '/real', USER: 'ada' });
    leavesAsItWas([env], () => {
      using spy = spyOn(env, { name: 'env', props: { LANG: 'de' } });
      spy.when(e => e['HOME']).returns('/fake');
      spy.when(e => e['USER']).returns(undefined);
      const home = () => spy.when(e => e['HOME']);
      for (const misuse of [
        () => home().returns('a', 'b'),
        () => home().returns('a').once(),
        () => home().throws(1),
      ])
        refuses(misuse, 'env.HOME can only be given one fixed value');
      refuses(() => spy.when(e => (e['PATH'] = 'a')), 'one fixed value');
      refuses(() => home().returns(untyped({})), 'would keep something else');
      refuses(() => spy.verify(e => e['HOME'], times.never), 'env.HOME cannot be verified');
      equal({ ...env }, { HOME: '/fake', LANG: 'de' });
      spy.verifyAll();
      spy.reset();
      equal({ ...env }, { HOME: '/real', USER: 'ada', LANG: 'de' });
      env['HOME'] = '/written';
    });
  },
  "an engine goes past a patch on the language's functions, and sees the clock, the dice, the console and the user's objects"({
    adapter,
  }) {
    const real = { plain: (): number => 1, bound: ((): number => 1).bind(null) };
    const quiet = { unarranged: 'ignore' } as const;
    let seen: unknown[] = [];
    const store = mockStore({
      adapter: around(adapter, fn => (...args) => {
        seen = [Math.abs(-1), Date.now(), Math.random(), console.debug(), real.plain(), real.bound()];
        return fn(...args);
      }),
    });
    const [clock, dice, output] = [spyOn(Date), spyOn(Math), spyOn(console, quiet)];
    spyOn(real, quiet);
    clock.when(d => d.now()).returns(5);
    dice.when(m => m.random()).returns(0.5);
    store.instance.close();
    equal(seen, [1, 5, 0.5, undefined, undefined, undefined]);
    dice.verify(m => anyCall(m.abs), times.never);
    output.verify(c => c.debug(), times.once);
  },
});
