import os from 'node:os';
import { TestBed } from '@angular/core/testing';
import { spyOnFunction, times } from '@semantic-mocking/adapter-sinon';
import { Machine } from './machine';

test('reaches a call in a component', () => {
  const fixture = TestBed.createComponent(Machine);
  fixture.detectChanges();
  const spy = spyOnFunction(os.hostname, { unarranged: 'throw' });
  spy.when(f => f()).returns('till');
  fixture.nativeElement.querySelector('button').click();
  expect(fixture.componentInstance.name).toBe('till');
  spy.verify(f => f(), times.once);
  expect(() => spy.verify(f => f(), times.never)).toThrow('happened once');
  spy.restore();
});
