import assert from 'node:assert/strict';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { engines } from '../engines.ts';
import { settings, UNTIMED } from '../property-settings.ts';
import { releasing } from '../release.ts';
import { programs } from './arbitraries.ts';
import { Library } from './library.ts';
import { Model } from './model.ts';
import type { Program } from './program.ts';

/** The steps that the model takes, each with what it must be seen to do. */
function predict({ modes, steps }: Program) {
  const model = new Model(modes);
  return steps.flatMap(step => (model.hasRoomFor(step) ? [{ step, expected: model.run(step) }] : []));
}

test('random programs give the results and messages of the model, on every adapter', UNTIMED, async () => {
  const agrees = fc.asyncProperty(programs, async program => {
    const predictions = predict(program);
    for (const engine of engines) {
      await releasing(engine.adapter, async (adapter, spies) => {
        const library = new Library(program.modes, adapter, engine.native, spies);
        for (const [position, { step, expected }] of predictions.entries()) {
          const on = adapter.name;
          assert.deepEqual({ on, position, seen: await library.run(step) }, { on, position, seen: expected });
        }
      });
    }
  });
  await fc.assert(agrees, settings(500));
});

test('the programs reach every kind of result and failure', () => {
  const seen = fc
    .sample(programs, { numRuns: 400, seed: 1 })
    .flatMap(predict)
    .flatMap(({ step, expected }) => [
      `${step.do} ${expected.length}`,
      ...expected.map(({ type, value }) => `${type} ${typeof value === 'string' ? value : ''}`),
    ]);
  const kinds = [
    /^returned/,
    /^threw/,
    /^resolved/,
    /^rejected/,
    /^use 2/,
    /^calls 2/,
    /^verify 0/,
    /^verifyNth 0/,
    /^VerificationError.*it was another/s,
    /^VerificationError.*to be the only call/s,
    /^VerificationError.*was not passed/s,
    /^VerificationError.*any further arguments/s,
    /^inOrder 0/,
    /^verifyAll 0/,
    /^verifyNoOtherCalls 0/,
    /^UnexpectedCallError.*used up/s,
    /^VerificationError.*argument 1, at id/s,
    /^VerificationError.*The order was/s,
    /^VerificationError.*not verified.*more$/s,
    /^VerificationError.*nothing is arranged.*never used/s,
  ];
  expect(kinds.filter(kind => !seen.some(text => kind.test(text)))).toEqual([]);
});
