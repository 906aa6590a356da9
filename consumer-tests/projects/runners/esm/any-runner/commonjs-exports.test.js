import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { spyOn, times } from '@semantic-mocking/abstractions';

it('spyOn patches the exports of a CommonJS module, for its own calls too', () => {
  const load =
    typeof require === 'function' ? require : createRequire(`${process.cwd()}/esm/any-runner/index.js`);
  const greetings = load('../support/greetings.cjs');
  const spy = spyOn(greetings);
  spy.when(g => g.greet('Ada')).returns('Hi');
  assert.equal(load('../support/greetings.cjs').welcome('Ada'), 'Hi!');
  spy.restore();
  assert.equal(greetings.welcome('Ada'), 'Hello, Ada!');
  spy.verify(g => g.greet('Ada'), times.once);
});
