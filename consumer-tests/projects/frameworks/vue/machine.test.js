import os from 'node:os';
import { spyOnFunction, times } from '@semantic-mocking/adapter-sinon';
import { createApp, nextTick } from 'vue';
import Machine from './Machine.vue';

function mount() {
  const root = document.createElement('div');
  createApp(Machine).mount(root);
  return root.querySelector('button');
}

test('reaches a call in a template', async () => {
  const button = mount();
  const spy = spyOnFunction(os.hostname, { unarranged: 'throw' });
  spy.when(f => f()).returns('till');
  button.click();
  await nextTick();
  expect(button.textContent).toBe('till');
  spy.verify(f => f(), times.once);
  expect(() => spy.verify(f => f(), times.never)).toThrow('happened once');
  spy.restore();
});

test('says that a function was never called', () => {
  const spy = spyOnFunction(os.hostname);
  mount();
  spy.restore();
  spy.verify(f => f(), times.never);
});
