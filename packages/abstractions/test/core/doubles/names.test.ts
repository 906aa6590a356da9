import { promisify } from 'node:util';
import { runInThisContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { matches, refuses } from '../../../../../conformance-tests/src/support/check.ts';
import { anyCall, arg, mock, mockFunction, times, UnexpectedCallError } from '../../support/library.ts';

interface Printable {
  toString(): string;
}

interface Page {
  title: string;
  save(): void;
  size: (() => number) & { unit: string };
}

describe('the keys of a double', () => {
  test('an arranged member is an own key', () => {
    const page = mock<Page>();
    page.when(p => p.title).returns('Draft');

    expect(Object.hasOwn(page.instance, 'title')).toBe(true);
    expect(Object.hasOwn(page.instance, 'save')).toBe(false);
  });

  test('reading an unknown name does not make it present', () => {
    const { instance } = mock<Page>();

    expect(instance.save).toBeTypeOf('function');
    expect('save' in instance).toBe(false);
  });

  test('arranging the calls of a mock function gives it no key', () => {
    const send = mockFunction<() => number>();
    const before = Reflect.ownKeys(send.instance);
    send.when(f => f()).returns(1);

    expect(Reflect.ownKeys(send.instance)).toEqual(before);
  });

  test('deleting an unknown name makes it absent', () => {
    const { instance } = mock<Partial<Page>>();
    delete instance.title;

    expect(instance.title).toBeUndefined();
  });

  test.each([{ value: 'Mine' }, { get: () => 'Mine' }, { set: () => {} }, { writable: true }])(
    'defining a member as %o takes it from the mock',
    descriptor => {
      const page = mock<Page>({ name: 'page' });
      Object.defineProperty(page.instance, 'title', descriptor);

      refuses(() => page.verify(p => p.title, times.never), 'page.title was redefined');
    },
  );
});

describe('what the language answers', () => {
  test('a double that is an object turns into text like any object', () => {
    expect(mock<Printable>().instance.toString()).toBe('[object Object]');
  });

  test('Jasmine finds no printer on a double', () => {
    expect(Reflect.get(mock<object>().instance, 'jasmineToString')).toBeUndefined();
  });

  test.each(['arguments', 'caller'])('reading %s of a mock function does not throw', key => {
    expect(Reflect.get(mockFunction().instance, key)).toBeUndefined();
  });

  test('a mock function can be promisified', async () => {
    const read = mockFunction<(done: (error: Error | null, text: string) => void) => void>();
    read.when(f => anyCall(f)).callsBack(null, 'Tea');

    expect(await promisify(read.instance)()).toBe('Tea');
  });

  test.each([
    ['an object', () => mock<Printable>()],
    ['a function', () => mockFunction<Printable & (() => void)>()],
  ])('toString of %s can be arranged and verified after it was used as usual', (_kind, create) => {
    const double = create();
    double.instance.toString();
    double.when(d => d.toString()).returns('arranged');

    expect(double.instance.toString()).toBe('arranged');
    double.verify(d => d.toString(), times.once);
  });

  test('a member of a mock function can be verified once its redefinition is deleted', () => {
    const job = mockFunction<(() => void) & { retries?: number }>();
    Object.defineProperty(job.instance, 'length', { value: 3, configurable: true });
    expect(job.instance.length).toBe(3);
    Reflect.deleteProperty(job.instance, 'length');
    job.when(j => j.length).returns(2);

    expect(job.instance.length).toBe(2);
    job.verify(j => j.length, times.once);
  });

  test('a method under a symbol has a name that is text', () => {
    const rows = mock<Iterable<number>>();
    rows.when(r => r[Symbol.iterator]());

    expect(rows.instance[Symbol.iterator].name).toContain('Symbol.iterator');
  });

  test("a class mock's method shows the real one's length, and nothing that is attached to it", () => {
    class Search {
      find(_text: string, _limit: number): void {}
    }
    Object.assign(Search.prototype.find, { reset: () => 'real' });
    const { instance } = mock<Search & { onDone(): void }>(Search as never);

    expect([instance.find.length, instance.onDone.length]).toEqual([2, 0]);
    expect(Reflect.get(instance.find, 'reset')).toBeUndefined();
  });

  test("a matcher's look at a mocked method is no use of it", () => {
    class Draft {
      save(): void {}
    }
    const page = mock(Draft);
    matches(arg.like({ name: 'save' }), page.instance.save);

    page.verify(p => p.save.name, times.never);
  });
});

describe('a name that is used as a property and as a method', () => {
  test('a later arranged call wins over an arranged read', () => {
    const page = mock<Page>();
    page.when(p => p.size).returns((() => 1) as Page['size']);
    page.when(p => p.size()).returns(2);

    expect(page.instance.size()).toBe(2);
  });

  test('so it does among defaults', () => {
    const page = mock<Page>();
    page.byDefault(() => {
      page.when(p => p.size).returns((() => 1) as Page['size']);
      page.when(p => p.size()).returns(2);
    });

    expect(page.instance.size()).toBe(2);
  });

  test('a chain through it stays when its call is arranged', () => {
    const page = mock<Page>();
    page.when(p => p.size).returns((() => 1) as Page['size']);
    page.when(p => p.size.unit).returns('kB');
    page.when(p => p.size()).returns(2);

    expect([page.instance.size.unit, page.instance.size()]).toEqual(['kB', 2]);
  });

  test('props can take away a method that the class declares', () => {
    class Plugin {
      onClose?(): void {}
    }

    expect(mock(Plugin, { props: { onClose: undefined } }).instance.onClose).toBeUndefined();
  });

  test("a class's getter that was arranged as a method is a getter again after a reset", () => {
    class Button {
      get onClick(): () => void {
        return () => {};
      }
    }
    const button = mock(Button, { unknownMembers: 'throw' });
    button.when(b => b.onClick());
    button.reset();

    expect(() => button.instance.onClick).toThrow(UnexpectedCallError);
  });
});

describe('a double in place of a module', () => {
  interface Rates {
    __esModule?: boolean;
    default(): string;
    rate(): number;
  }

  /** The helper that a compiler emits for `import * as`. Its name is what tells it from the tested code. */
  function importAll(helper: string, module: Rates): Rates {
    const source = `(function ${helper}(mod) { return mod && mod.__esModule ? mod : { ...mod, default: mod }; })`;
    return (runInThisContext(source) as (module: Rates) => Rates)(module);
  }

  test.each(['__importStar', '_interopRequireWildcard', '_interop_require_wildcard', '__importStar2'])(
    'the namespace that %s gives has exports that are arranged later',
    helper => {
      const rates = mock<Rates>();
      const namespace = importAll(helper, rates.instance);
      rates.when(r => r.rate()).returns(2);

      expect(namespace.rate()).toBe(2);
      expect(namespace.default === (rates.instance as unknown)).toBe(true);
      expect(rates.instance.__esModule).toBeUndefined();
    },
  );

  test('an arranged default export wins over the double itself', () => {
    const rates = mock<Rates>();
    const namespace = importAll('__importStar', rates.instance);
    rates.when(r => r.default()).returns('arranged');

    expect(namespace.default()).toBe('arranged');
  });

  test.each([
    ['nothing has imported', () => mock<Rates>(), (module: Rates) => module],
    [
      'says that it is an ES module',
      () => mock<Rates>({ props: { __esModule: true } }),
      (module: Rates) => importAll('__importStar', module),
    ],
  ])('default is an ordinary member of a double that %s', (_how, create, load) => {
    const rates = create();
    load(rates.instance).default();

    rates.verify(r => r.default(), times.once);
  });
});
