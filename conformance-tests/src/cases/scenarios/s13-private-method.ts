import { spyOn } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { equal } from '../../support/check.ts';
import { offline } from '../../support/portal.ts';

export const s13PrivateMethod: Case[] = rule('S13', {
  'a real object runs with a private method replaced, and a method faked for one argument'() {
    class Payroll {
      pay(grade: number): number {
        return this.salary(grade) * this.exchangeRate();
      }
      salary(grade: number): number {
        return grade * 100;
      }
      private exchangeRate(): number {
        return offline();
      }
    }

    const payroll = new Payroll();
    const spy = spyOn(payroll);
    spy.when(p => p['exchangeRate']()).returns(2);
    spy.when(p => p.salary(5)).returns(1);
    equal([payroll.pay(4), payroll.pay(5), payroll.pay(6)], [800, 2, 1200]);
  },
});
