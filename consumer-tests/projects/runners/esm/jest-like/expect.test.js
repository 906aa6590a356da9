import { arg, mock, mockFunction, restoreAll, spyOn, times } from '@semantic-mocking/abstractions';
import { mocker } from '../support/mocker.js';

afterEach(restoreAll);

describe.each([
  ['a method', () => mock().instance.find],
  ['a mock function', () => mockFunction().instance],
  ['a method of a deep child', () => mock({ unarranged: 'deep' }).instance.site.lists.find],
  ['a patched method', () => spyOn({ find() {} }).instance.find],
])('%s', (_title, create) => {
  it("is a mock function to the runner's matchers", () => {
    const find = create();
    expect(mocker.isMockFunction(find)).toBe(true);
    expect(find).not.toHaveBeenCalled();
    find(1);
    find({ id: 2 });
    expect(find).toHaveBeenCalledTimes(2);
    expect(find).toHaveBeenNthCalledWith(1, 1);
    expect(find).toHaveBeenLastCalledWith({ id: expect.any(Number) });
    expect(find).toHaveReturnedTimes(2);
    expect(() => expect(find).toHaveBeenCalledWith(3)).toThrow(/3/);
  });
});

it('a native failure names the member, and the result of an arrangement is seen', () => {
  const store = mock({ name: 'Store', unarranged: 'throw' });
  store.when(s => s.find(1)).returns('one');
  expect(() => expect(store.instance.find).toHaveBeenCalled()).toThrow('Store.find');
  store.instance.find(1);
  expect(store.instance.find).toHaveReturnedWith('one');
});

it.each([
  ['any', () => expect.any(Number), 1, '1'],
  ['anything', () => expect.anything(), 0, null],
  ['objectContaining', () => expect.objectContaining({ a: [1] }), { a: [1], b: 2 }, { a: [2] }],
  ['arrayContaining', () => expect.arrayContaining([{ a: 1 }]), [0, { a: 1 }], [0]],
  ['stringMatching', () => expect.stringMatching(/^a/), 'ab', 'ba'],
  ['closeTo', () => expect.closeTo(0.3), 0.1 + 0.2, 0.4],
  ['not.stringContaining', () => expect.not.stringContaining('a'), 'b', 'a'],
  ['any, nested', () => new Map([['k', [expect.any(Date)]]]), new Map([['k', [new Date()]]]), new Map()],
  ['any, in arg.like', () => arg.like({ a: expect.any(String) }), { a: '', b: 1 }, { a: 1 }],
])('expect.%s selects calls', (_title, matcher, accepted, rejected) => {
  const store = mock();
  store.when(s => s.find(matcher())).returns('found');
  expect([store.instance.find(accepted), store.instance.find(rejected)]).toEqual(['found', undefined]);
  store.verify(s => s.find(matcher()), times.once);
});

it('a matcher from expect.extend selects calls', () => {
  expect.extend({ toBeEven: value => ({ pass: value % 2 === 0, message: () => 'parity' }) });
  const store = mock();
  [1, 2].forEach(id => store.instance.find(id));
  store.verify(s => s.find(expect.toBeEven()), times.once);
});

it("a failure shows the runner's matcher by name", () => {
  const store = mock({ name: 'Store' });
  expect(() => store.verify(s => s.find(expect.any(Number)))).toThrow('Store.find(Any<Number>)');
  expect(() => store.verify(s => s.find(expect.objectContaining({ id: 7 })))).toThrow(
    /ObjectContaining.*id: 7/,
  );
});
