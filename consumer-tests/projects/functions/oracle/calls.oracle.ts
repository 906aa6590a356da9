import { writeFileSync } from 'node:fs';
import { anyCall, spyOnFunction, times } from '@semantic-mocking/adapter-sinon';
import { test } from '../test/check.js';
// Written by the test that runs this project.
import { forms } from './forms.js';

function passes(check: () => void): boolean {
  try {
    check();
    return true;
  } catch {
    return false;
  }
}

test('writes down how often each real function ran, and what its spy says', async () => {
  const outcomes = [];
  for (const { code, target, prepare } of forms) {
    let runs = 0;
    const text = { toString: () => `run${++runs}` };
    const run = prepare();
    const withoutSpy: unknown = await run(text);
    runs = 0;
    const spy = process.env['INTERCEPT'] === 'off' ? undefined : spyOnFunction(target());
    const withSpy: unknown = await run(text);
    spy?.restore();
    const ran = runs;
    const isCounted = !spy || ran === 0 || passes(() => spy.verify(f => anyCall(f), ran));
    const passesNever = spy ? ran > 0 && passes(() => spy.verify(f => anyCall(f), times.never)) : false;
    outcomes.push({ code, withoutSpy, withSpy, ran, isCounted, passesNever });
  }
  writeFileSync('outcomes.json', JSON.stringify(outcomes));
});
