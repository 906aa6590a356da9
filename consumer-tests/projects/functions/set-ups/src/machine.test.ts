import os from 'node:os';
import { isolated, spyOnFunction, times } from '@semantic-mocking/adapter-sinon';
import ms from 'ms';
import { machine } from './machine';

declare const it: (name: string, body: () => unknown) => void;

it(
  'says that a function was not called',
  isolated(() => spyOnFunction(os.hostname).verify(f => f(), times.never)),
);

it(
  'sees a call',
  isolated(() => {
    const spy = spyOnFunction(os.hostname);
    machine();
    spy.verify(f => f(), times.once);
  }),
);

if (process.env['LIMITS']) {
  it(
    "says that a package's function was not called",
    isolated(() => {
      const spy = spyOnFunction(ms);
      require('./limits').timeout();
      spy.verify(f => f('2s'), times.never);
    }),
  );
}
