import { mock } from '@semantic-mocking/abstractions';
import { mocker } from '../support/mocker.js';
import { modes } from '../support/modes.js';

describe.each(modes)('a double (%s)', (_mode, create) => {
  let double;
  beforeEach(() => void (double = create()));
  afterEach(() => {
    expect(double.calls()).toEqual([]);
    double.verifyAll();
  });

  it('equals itself, at any depth', async () => {
    const { instance } = double;
    expect(instance).toBe(instance);
    expect({ held: [instance] }).toEqual({ held: [instance] });
    expect({ instance }).toStrictEqual({ instance });
    expect({ instance, more: 1 }).toMatchObject({ instance });
    expect([instance]).toContainEqual(instance);
    expect(instance).toEqual(expect.anything());
    await expect(Promise.resolve(instance)).resolves.toBe(instance);
  });

  it("is an argument of the runner's own mock", () => {
    const own = mocker.fn();
    own(double.instance);
    expect(own).toHaveBeenCalledWith(double.instance);
    expect(() => expect(own).toHaveBeenCalledWith(42)).toThrow('42');
  });

  it('is printed by a failing matcher', () => {
    expect(() => expect(double.instance).toBe(42)).toThrow('42');
    expect(() => expect({ held: double.instance }).toEqual({ held: 42 })).toThrow(/42/);
    expect(() => expect(double.instance).toBeNull()).toThrow(/null/i);
  });
});

it('doubles go into a snapshot, which records no call', () => {
  const doubles = [...modes.map(([, create]) => create()), mock({ props: { title: 'Tasks' } })];
  expect(doubles.map(double => double.instance)).toMatchInlineSnapshot(`
    [
      {},
      {},
      {},
      Store {},
      Store {},
      Store {},
      [MockFunction mockFunction],
      [MockFunction mockFunction],
      {
        "title": "Tasks",
      },
    ]
  `);
  expect(doubles.flatMap(double => double.calls())).toEqual([]);
});
