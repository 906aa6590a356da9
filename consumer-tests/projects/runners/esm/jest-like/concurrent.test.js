import { isolated, mock, spyOn, wrapTest } from '@semantic-mocking/abstractions';

function signal() {
  let give;
  return Object.assign(new Promise(resolve => (give = resolve)), { give });
}

const [patched, otherHasEnded] = [signal(), signal()];
const [first, second] = [{ read: () => 'real' }, { read: () => 'real' }];
const names = [];
const named = wrapTest(async (run, { name }) => {
  names.push(name);
  await run();
});

it.concurrent(
  'keeps its patch when another test ends',
  named(
    isolated(async () => {
      spyOn(first)
        .when(f => f.read())
        .returns('fake');
      patched.give();
      await otherHasEnded;
      expect([first.read(), second.read()]).toEqual(['fake', 'real']);
    }),
  ),
);

it.concurrent(
  'fails alone for the call that it swallowed',
  named(async () => {
    const swallowing = isolated(async () => {
      await patched;
      spyOn(second, { unarranged: 'ignore' });
      expect(() => spyOn(first)).toThrow('another isolated test');
      expect(() => mock({ name: 'Strict', unarranged: 'throw' }).instance.find()).toThrow();
    });
    await expect(swallowing().finally(otherHasEnded.give)).rejects.toThrow('Strict.find()');
  }),
);

afterAll(() => {
  expect(first.read()).toBe('real');
  expect(names.toSorted((a, b) => a.localeCompare(b))).toEqual([
    'fails alone for the call that it swallowed',
    'keeps its patch when another test ends',
  ]);
});
