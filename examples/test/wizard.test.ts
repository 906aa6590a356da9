import { expect, test } from 'vitest';
import { Wizard } from '../src/app/wizard.ts';
import { StepMock } from '../src/mocks/step-mock.ts';

const step = () => new StepMock().arrange;

test('stays on a step that cannot move on', () => {
  const wizard = new Wizard(step().thatCannot.moveNext.instance, step().instance);

  wizard.next();

  expect(wizard.position).toBe(0);
});

test('leaves a step forward, and not back', () => {
  const oneWay = step().thatCan.moveNext.butCannot.moveBack.instance;
  const wizard = new Wizard(step().thatCan.moveNext.instance, oneWay, step().instance);
  wizard.next();

  wizard.back();
  expect(wizard.position).toBe(1);

  wizard.next();
  expect(wizard.position).toBe(2);
});
