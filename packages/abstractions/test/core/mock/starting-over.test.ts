import { describe, expect, test } from 'vitest';
import { fails, refuses, untyped } from '../../../../../conformance-tests/src/support/check.ts';
import { anyCall, arg, callStartingWith, mock, mockFunction, times } from '../../support/library.ts';

interface Shelf {
  name: string;
  add(title: string): void;
  count(): number;
}

interface Shop {
  name: string;
  window: Shelf;
  shelf(name: string): Shelf;
  price(): number;
  open(): void;
}

function shopWithShelves() {
  const shop = mock<Shop>({ name: 'shop' });
  shop.when(s => s.shelf(arg.any()).count()).returns(1);
  shop.instance.shelf('a').add('Tea');
  shop.instance.shelf('b').add('Rice');
  return shop;
}

describe('clearing one member', () => {
  test('also clears the doubles that its calls gave', () => {
    const shop = shopWithShelves();
    shop.clearCalls(s => s.shelf);

    shop.verify(s => anyCall(s.shelf).add(arg.any()), times.never);
  });

  test("also clears the double that a deep mock's read gave", () => {
    const shop = mock<Shop>({ unarranged: 'deep' });
    shop.instance.window.add('Tea');
    shop.clearCalls(s => s.window);

    shop.verify(s => s.window.add('Tea'), times.never);
  });

  test('behind a link leaves the other links alone', () => {
    const shop = shopWithShelves();
    shop.clearCalls(s => s.shelf('a').add);

    shop.verify(s => s.shelf('a').add('Tea'), times.never);
    shop.verify(s => s.shelf('b').add('Rice'), times.once);
  });

  test('behind any call of a link clears it on each double', () => {
    const shop = shopWithShelves();
    shop.clearCalls(s => anyCall(s.shelf).add);

    shop.verify(s => anyCall(s.shelf).add(arg.any()), times.never);
    shop.verify(s => anyCall(s.shelf), times.exactly(2));
  });

  test('is refused behind a link that gave another mock, and only there', () => {
    const shop = shopWithShelves();
    shop.when(s => s.shelf('c')).returns(mock<Shelf>().instance);
    shop.instance.shelf('c').add('Salt');

    refuses(() => shop.clearCalls(s => s.shelf('c').add), 'shop.shelf leads to another mock');
    shop.clearCalls(s => s.shelf('a').add);
    shop.verify(s => s.shelf('a').add('Tea'), times.never);
  });

  test('is refused for calls of a double that is no function', () => {
    const shop = mock<() => void>({ name: 'shop' });

    refuses(() => shop.clearCalls(s => anyCall(s)), 'calls shop itself, but its double is an object');
  });

  test("tells how to name a mock function's own calls", () => {
    const send = mockFunction<(to: string) => void>();

    refuses(() => send.clearCalls(f => f('ada')), 'clearCalls(m => anyCall(m))');
  });
});

describe('resetting one member', () => {
  test('leaves verifyAll asking for the arrangements of the others', () => {
    const shop = mock<Shop>({ name: 'shop' });
    shop.when(s => s.price()).returns(1);
    shop.when(s => s.open());
    shop.reset(s => s.open);

    fails(() => shop.verifyAll(), 'shop.price() was arranged, but never used.');
    shop.instance.price();
    shop.verifyAll();
  });

  test('behind a link keeps the double that the link gives', () => {
    const shop = mock<Shop>();
    shop.when(s => s.shelf('a').count()).returns(1);
    shop.when(s => s.shelf('a').name).returns('A');
    const shelf = shop.instance.shelf('a');
    shop.reset(s => s.shelf('a').count);

    expect(shop.instance.shelf('a') === shelf).toBe(true);
    expect([shelf.count(), shelf.name]).toEqual([undefined, 'A']);
  });

  test('behind a link that was never read leaves the link as it was', () => {
    const shop = mock<Shop>({ unknownMembers: 'absent', props: { window: { name: 'Front' } } });
    shop.when(s => s.window.count()).returns(1);
    shop.reset(s => s.window.count);
    shop.when(s => s.window.add('Tea'));

    expect([shop.instance.window.name, shop.instance.window.count]).toEqual(['Front', undefined]);
    shop.verify(s => s.window.name, times.once);
  });
});

describe('starting over with the whole mock', () => {
  test('a class mock forgets its arrangements', () => {
    class Till {
      total(): number {
        return 1;
      }
    }
    const till = mock(Till);
    till.when(t => t.total()).returns(2);
    till.reset();

    expect(till.instance.total()).toBeUndefined();
  });

  test('the doubles that a deep mock gave are cleared', () => {
    const shop = mock<Shop>({ unarranged: 'deep' });
    shop.instance.window.add('Tea');
    fails(() => shop.verifyNoOtherCalls(), "window.add('Tea')");
    shop.clearCalls();

    shop.verifyNoOtherCalls();
  });

  test('calls that a link passed on to another mock no longer need verifying', () => {
    const shelf = mock<Shelf>();
    const shop = mock<Shop>({ props: { window: shelf.instance } });
    shop.when(s => s.window.name).returns('Front');
    shop.instance.window.add('Tea');
    fails(() => shop.verifyNoOtherCalls(), "add('Tea')");
    shop.clearCalls();

    shop.verifyNoOtherCalls();
    shelf.verify(s => s.add('Tea'), times.once);
  });

  test("a deep mock's member that stood for an object can be called again", () => {
    const shop = mock<{ window: Shelf & (() => void) }>({ unarranged: 'deep' });
    shop.when(s => s.window).returns(untyped({}));
    shop.when(s => s.window.name).returns('Front');
    expect(typeof shop.instance.window).toBe('object');
    shop.reset();

    shop.instance.window();
    shop.verify(s => s.window(), times.once);
  });

  test('a deep mock does not turn into a function', () => {
    const shop = mock<() => void>({ unarranged: 'deep' });
    shop.reset();

    expect(typeof shop.instance).toBe('object');
  });

  test("nor does an ordinary mock's link", () => {
    const shop = mock<Shop>();
    shop.byDefault(() => shop.when(s => s.window.name).returns('Front'));
    expect(shop.instance.window.name).toBe('Front');
    shop.reset();

    expect(typeof shop.instance.window).toBe('object');
  });
});

describe('reset behind a link that the tested code has not used', () => {
  type Library = { shelf(place: unknown, row?: number): Shelf };
  type Link = (library: Library) => Shelf;

  function countAfterReset(arranged: Link, named: Link, ...args: [unknown, number?]) {
    const library = mock<Library>();
    library.when(l => arranged(l).count()).returns(1);
    library.when(l => anyCall(l.shelf).name).returns('kept');
    library.reset(l => named(l).count);
    expect(library.instance.shelf(...args).name).toBe('kept');
    return library.instance.shelf(...args).count();
  }

  test.each<[string, Link, Link]>([
    ['a matcher on both sides', l => l.shelf(arg.any(), 1), l => l.shelf(arg.like({ id: 1 }), 1)],
    ['a matcher in the arrangement', l => l.shelf(arg.like({ id: 1 }), 1), l => l.shelf({ id: 1 }, 1)],
    ['a matcher in the selector', l => l.shelf({ id: 1 }, 1), l => l.shelf(arg.like({ id: 1 }), 1)],
    ['a matcher inside an object', l => l.shelf({ id: arg.any() }, 1), l => l.shelf({ id: 1 }, 1)],
    [
      "a matcher inside the selector's object",
      l => l.shelf({ id: 1 }, 1),
      l => l.shelf({ id: arg.any() }, 1),
    ],
    ['the same matcher', l => l.shelf(arg.like({ id: 1 }), 1), l => l.shelf(arg.like({ id: 1 }), 1)],
    ['equal objects', l => l.shelf({ id: 1 }, 1), l => l.shelf({ id: 1 }, 1)],
    ['anyCall in the selector', l => l.shelf({ id: 1 }, 1), l => anyCall(l.shelf)],
    ['anyCall in the arrangement', l => anyCall(l.shelf), l => l.shelf({ id: 1 }, 1)],
    ['anyCall on both sides', l => anyCall(l.shelf), l => anyCall(l.shelf)],
    ['a predicate that accepts it', l => l.shelf({ id: 1 }, 1), l => anyCall(l.shelf, (_, row) => row === 1)],
    [
      'leading arguments in the selector',
      l => l.shelf({ id: 1 }, 1),
      l => callStartingWith(l.shelf, { id: 1 }),
    ],
    [
      'leading arguments in the arrangement',
      l => callStartingWith(l.shelf, { id: 1 }),
      l => l.shelf({ id: 1 }, 1),
    ],
  ])('forgets the answer, with %s', (_, arranged, named) => {
    expect(countAfterReset(arranged, named, { id: 1 }, 1)).toBeUndefined();
  });

  test.each<[string, Link]>([
    ['another object', l => l.shelf({ id: 2 }, 1)],
    ['a matcher that refuses it', l => l.shelf(arg.like({ id: 2 }), 1)],
    ['another second argument', l => l.shelf(arg.any(), 2)],
    ['fewer arguments', l => l.shelf({ id: 1 })],
    ['a predicate that refuses it', l => anyCall(l.shelf, (_, row) => row === 2)],
  ])('leaves the answer of a link that the selector does not name: %s', (_, named) => {
    expect(countAfterReset(l => l.shelf({ id: 1 }, 1), named, { id: 1 }, 1)).toBe(1);
  });

  test.each<[string, Link]>([
    ['another matcher', l => l.shelf(arg.like({ id: 2 }), 1)],
    [
      'a matcher inside an object, which the predicate is not given',
      l => l.shelf({ id: arg.ofType('string') }, 1),
    ],
    ['a predicate of all arguments', l => anyCall(l.shelf, (_, row) => row === 2)],
  ])('leaves the answer of a link with a matcher, beside %s', (_, named) => {
    const isFirst = (place: unknown) => Object(place).id.toFixed() === '1';
    expect(countAfterReset(l => l.shelf(arg.is(isFirst), 1), named, { id: 1 }, 1)).toBe(1);
  });
});
