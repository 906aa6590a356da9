import os from 'node:os';
import { spyOnFunction, times } from '@semantic-mocking/adapter-sinon';
import { renderToStaticMarkup } from 'react-dom/server';
import Page from './app/page';

test('reaches a call in a server component', async () => {
  const spy = spyOnFunction(os.hostname, { unarranged: 'throw' });
  spy.when(f => f()).returns('till');
  expect(renderToStaticMarkup(await Page())).toBe('<p class="name">till</p>');
  spy.verify(f => f(), times.once);
  expect(() => spy.verify(f => f(), times.never)).toThrow('happened once');
  spy.restore();
});
