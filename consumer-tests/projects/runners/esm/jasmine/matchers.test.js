import { arg, mock, times } from '@semantic-mocking/abstractions';

describe("Jasmine's matchers", () => {
  const matchers = {
    any: [() => jasmine.any(Number), 1, '1'],
    anything: [() => jasmine.anything(), 0, null],
    objectContaining: [() => jasmine.objectContaining({ a: [1] }), { a: [1], b: 2 }, { a: [2] }],
    arrayContaining: [() => jasmine.arrayContaining([{ a: 1 }]), [0, { a: 1 }], [0]],
    arrayWithExactContents: [() => jasmine.arrayWithExactContents([1, 2]), [2, 1], [1, 3]],
    mapContaining: [
      () => jasmine.mapContaining(new Map([['k', [1]]])),
      new Map([['k', [1]]]),
      new Map([['k', [2]]]),
    ],
    setContaining: [() => jasmine.setContaining(new Set([[1]])), new Set([[1], 2]), new Set([[2]])],
    stringMatching: [() => jasmine.stringMatching(/^a/), 'ab', 'ba'],
    stringContaining: [() => jasmine.stringContaining('a'), 'ba', 'b'],
    empty: [() => jasmine.empty(), [], [1]],
    'any, in objectContaining': [
      () => jasmine.objectContaining({ a: jasmine.any(String) }),
      { a: '' },
      { a: 1 },
    ],
    'arg.oneOf, in objectContaining': [
      () => jasmine.objectContaining({ a: arg.oneOf(1, 2) }),
      { a: 2 },
      { a: 3 },
    ],
    'any, in arg.like': [() => arg.like({ a: jasmine.any(String) }), { a: '', b: 1 }, { a: 1 }],
  };
  for (const [title, [matcher, accepted, rejected]] of Object.entries(matchers)) {
    it(`${title} selects calls`, () => {
      const store = mock();
      store.when(s => s.find(matcher())).returns('found');
      expect([store.instance.find(accepted), store.instance.find(rejected)]).toEqual(['found', undefined]);
      store.verify(s => s.find(matcher()), times.once);
    });

    it(`${title} is refused as the argument of a real call`, () => {
      expect(() => mock().instance.find(matcher())).toThrowMatching(({ name }) => name === 'MockUsageError');
    });
  }

  it('a failure shows the matcher by name', () => {
    const store = mock({ name: 'Store' });
    expect(() => store.verify(s => s.find(jasmine.any(Number)))).toThrowError(/jasmine\.any\(Number\)/);
    expect(() => store.verify(s => s.find(jasmine.objectContaining({ id: 7 })))).toThrowError(
      /jasmine\.objectContaining.*id: 7/,
    );
  });
});
