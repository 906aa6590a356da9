import { mockFunction, spyOn, times } from '@semantic-mocking/abstractions';
import { modes } from '../support/modes.js';

const kinds = {
  ...Object.fromEntries(modes),
  'deep function': () => mockFunction({ unarranged: 'deep' }),
  'strict spy': () => spyOn({ find() {} }, { unarranged: 'throw' }),
};
const parts = { itself: instance => instance, 'its method': instance => instance.find ?? instance };

for (const [kind, create] of Object.entries(kinds)) {
  for (const [part, select] of Object.entries(parts)) {
    describe(`a double (${kind}), ${part},`, () => {
      let double;
      let value;
      beforeEach(() => {
        double = create();
        value = select(double.instance);
      });
      afterEach(() => {
        expect(double.calls()).toEqual([]);
        double.verifyAll();
        double.restore();
      });

      it('equals itself, at any depth', async () => {
        expect(value).toBe(value);
        expect({ held: [value] }).toEqual({ held: [value] });
        expect({ value, more: 1 }).toEqual(jasmine.objectContaining({ value }));
        expect([value]).toContain(value);
        expect(value).toEqual(jasmine.anything());
        expect(value).not.toEqual(42);
        expect(42).not.toEqual(value);
        await expectAsync(Promise.resolve(value)).toBeResolvedTo(value);
      });

      it("is an argument of Jasmine's own spy, and is no such spy", () => {
        const own = jasmine.createSpy();
        own(value);
        expect(own).toHaveBeenCalledWith(value);
        expect(() => throwUnless(own).toHaveBeenCalledWith(42)).toThrowError(/42/);
        expect(jasmine.isSpy(value)).toBe(false);
      });

      it("is told from another of its kind inside Jasmine's matchers", () => {
        const other = create();
        const take = mockFunction();
        take.instance({ value }, [value]);
        const containing = held => f =>
          f(jasmine.objectContaining({ value: held }), jasmine.arrayContaining([held]));
        take.verify(containing(value), times.once);
        take.verify(containing(select(other.instance)), times.never);
        other.restore();
      });

      it('is printed by a failing matcher', () => {
        expect(() => throwUnless(value).toBe(42)).toThrowError(/to be 42/);
        expect(() => throwUnless({ held: value }).toEqual({ held: 42 })).toThrowError(/42/);
        expect(() => throwUnless(value).toEqual({ other: 42 })).toThrowError(/42|a kind of Object/);
        expect(() => throwUnless(value).toBeNull()).toThrowError(/^Expected (?!undefined|.*has-invalid)/);
      });
    });
  }
}
