import { spyOn } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { same } from '../../support/check.ts';
import { offline } from '../../support/portal.ts';

export const s14AddedMethod: Case[] = rule('S14', {
  "a method added to another type's prototype is replaced, for an object that the tested code makes"() {
    class Address {
      readonly city: string;
      constructor(city: string) {
        this.city = city;
      }
    }
    type Located = Address & { distance(): number };
    const extended: Located = Object.assign(Address.prototype, { distance: offline });
    const shipping = (city: string): number => (new Address(city) as Located).distance() / 10;

    const addresses = spyOn(extended);
    addresses
      .when(a => a.distance())
      .calls(function () {
        return this.city.length * 100;
      });
    same(shipping('Oslo'), 40);
    addresses.restore();
    caught(() => shipping('Oslo'));
  },
});
