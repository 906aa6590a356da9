// The two kinds of code that an access calls out to: the engine's, and the user's.
import { describe, expect, test } from 'vitest';
import { refuses } from '../../../../../conformance-tests/src/support/check.ts';
import {
  adapter,
  anyCall,
  mock,
  mockFunction,
  native,
  spyOn,
  times,
  type Mock,
} from '../../support/library.ts';

describe('an adapter with shieldPromise', () => {
  type Load = () => unknown;
  type Arrange = (loader: Mock<{ load: Load }>) => unknown;

  const error = new Error('Gone.');
  const failing = (): Promise<never> => Promise.reject(error);
  const failingAsync = async (): Promise<never> => await failing();
  const whenLoading = (loader: Mock<{ load: Load }>) => loader.when(l => l.load());

  /** What the tested code got, what the engine saw, and what the adapter was asked to shield. */
  function loadWith(arrange: Arrange) {
    const shielded: unknown[] = [];
    let seen!: () => unknown;
    const loader = { load: failingAsync };
    using spy = spyOn<{ load: Load }>(loader, {
      adapter: {
        name: 'shielding',
        createSpy(name, answer) {
          const inner = adapter.createSpy(name, answer);
          seen = () => inner.native.mock.results[0]!.value;
          return { ...inner, shieldPromise: promise => void shielded.push(promise) };
        },
      },
    });
    arrange(spy);
    return { result: loader.load(), seen: seen(), shielded };
  }

  test.each<[string, Arrange]>([
    ['returns', loader => whenLoading(loader).returns(failing())],
    ['a plain function', loader => whenLoading(loader).calls(failing)],
    ['resolves', loader => whenLoading(loader).resolves(failing() as never)],
    ['rejects', loader => whenLoading(loader).rejects(error)],
    ['an async function', loader => whenLoading(loader).calls(failingAsync)],
    ['an async original', () => {}],
  ])('is asked to shield the promise from %s, and the tested code gets that very one', async (_, arrange) => {
    const { result, seen, shielded } = loadWith(arrange);
    await expect(result).rejects.toBe(error);
    expect(result).toBe(seen);
    expect(shielded).toHaveLength(1);
    expect(shielded[0]).toBe(result);
  });

  test.each<[string, Arrange]>([
    ['an object', loader => whenLoading(loader).returns({ id: 1 })],
    ['the double of a promise', loader => whenLoading(loader).returns(mock(Promise).instance)],
    ['a promise that cannot reject', loader => whenLoading(loader).resolves({ id: 1 } as never)],
  ])('is not asked to shield %s', (_, arrange) => {
    expect(loadWith(arrange).shielded.length).toBe(0);
  });
});

describe('a native stub that wraps the answer', () => {
  class Client {
    readonly host: string;
    constructor(host: string) {
      this.host = host;
    }
  }

  /** Jest's types know no constructors. */
  function nativeOfClass(type: typeof Client) {
    const stub = native(type as unknown as (host: string) => unknown);
    return { stub, answer: stub.getMockImplementation()! };
  }

  test('may use it twice within one recorded call', () => {
    const price = mockFunction<(item: number) => number>();
    price.when(f => anyCall(f)).calls(item => item * 10);
    const answer = native(price.instance).getMockImplementation()!;
    native(price.instance).mockImplementation(item => answer(item) + answer(item));

    expect(price.instance(1)).toBe(20);
    expect(price.calls().map(({ outcome }) => outcome)).toEqual([{ type: 'returned', value: 20 }]);
  });

  test('may give an instance of its own for a new', () => {
    const { instance } = mockFunction<typeof Client>();
    const { stub, answer } = nativeOfClass(instance);
    stub.mockImplementation(host => (answer(host), new Client(host)));
    expect(new instance('a')).toStrictEqual(new Client('a'));
  });

  test('may construct it, for a subclass too', () => {
    const exports = { Client };
    using spy = spyOn(exports, 'Client');
    const { stub, answer } = nativeOfClass(exports.Client);
    stub.mockImplementation(host => Reflect.construct(answer, [host]));
    class Local extends exports.Client {}

    expect(new Local('a')).toBeInstanceOf(Local);
    spy.verify(e => new e.Client('a'), times.once);
  });

  test('may keep it, and construct it later', () => {
    const exports = { Client };
    using _spy = spyOn(exports, 'Client');
    expect(Reflect.construct(nativeOfClass(exports.Client).answer, ['a'])).toStrictEqual(new Client('a'));
  });
});

describe("a use that no mock can see is noticed inside the user's code", () => {
  type Code = () => void;

  function realThing(code: Code) {
    return {
      version: 1,
      run(_callback?: Code) {
        code();
      },
      get value(): number {
        code();
        return 1;
      },
      set value(_: number) {
        code();
      },
      get handler(): (id: number) => void {
        code();
        return () => {};
      },
      Made: class {
        constructor() {
          code();
        }
      },
    };
  }
  type Thing = ReturnType<typeof realThing>;

  function arranged(arrange: (thing: Mock<Thing>) => unknown): Thing {
    const thing = mock<Thing>();
    arrange(thing);
    return thing.instance;
  }

  function spied(code: Code, use: (thing: Thing) => unknown): void {
    const thing = realThing(code);
    using _spy = spyOn(thing, ['run', 'value', 'Made']);
    use(thing);
  }

  function underChain(code: Code): Thing {
    const app = mock<{ thing: Thing }>({ props: { thing: realThing(code) } });
    app.when(a => a.thing.version);
    app.when(a => a.thing.handler(1));
    return app.instance.thing;
  }

  function functionUnderChain<Fn extends Function>(fn: Fn): Fn {
    const app = mock<{ fn: Function }>({ props: { fn } as never });
    app.when(a => a.fn.name);
    return app.instance.fn as Fn;
  }

  test.each<[string, (code: Code) => unknown]>([
    ['an answer', code => arranged(thing => thing.when(t => t.run()).calls(code)).run()],
    ['an effect', code => arranged(thing => thing.when(t => t.run()).does(code)).run()],
    ['a callback', code => arranged(thing => thing.when(t => t.run(code)).callsBack()).run(code)],
    ['a function for what is unarranged', code => mock<Thing>({ unarranged: code }).instance.run()],
    ['an original method', code => spied(code, thing => thing.run())],
    ['an original getter', code => spied(code, thing => thing.value)],
    ['an original setter', code => spied(code, thing => (thing.value = 2))],
    ['an original constructor', code => spied(code, thing => new thing.Made())],
    ['a method under a chain', code => underChain(code).run()],
    ['a getter under a chain', code => underChain(code).value],
    ['a setter under a chain', code => (underChain(code).value = 2)],
    ['a getter that gives a method under a chain', code => underChain(code).handler(2)],
    ['a constructor under a chain', code => new (functionUnderChain(realThing(code).Made))()],
    ['a function under a chain', code => functionUnderChain(code)()],
  ])('%s', (_, run) => {
    const shop = mock<{ discounts: { apply(order: string): void } }>({ name: 'shop' });
    run(() => shop.instance.discounts.apply('order'));
    refuses(
      () => shop.verify(s => s.discounts.apply('order'), times.never),
      'shop.discounts.apply was used where the mock could not see it',
    );
  });
});
