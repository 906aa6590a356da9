import { callOut, inLibrary } from '../../core/runtime/boundary.ts';
import { isThenable } from '../../core/runtime/builtins.ts';
import { misuse } from '../../core/runtime/errors.ts';
import { format } from '../../core/values/format.ts';
import { at, isObjectLiteral } from '../../core/runtime/lookup.ts';

// Jest runs a generator function as an asynchronous test, with `yield` for `await`. A wrapper is an ordinary
// function that must know when the test ends, so it does that itself, and accepts the same yields as Jest.

/** The test as a function that gives a promise, if it is a generator function. Otherwise the test itself. */
export function withGeneratorRun(test: Function): Function {
  if (kindOf(test) === 'AsyncGeneratorFunction') {
    throw misuse(
      'A test cannot be an async generator function: no runner would run its body.',
      'Remove the *, and use await in place of yield.',
    );
  }
  if (kindOf(test) !== 'GeneratorFunction') return test;
  return function (this: unknown, ...args: unknown[]): Promise<unknown> {
    return runToEnd(callOut('user', test, this, args) as Generator, this);
  };
}

function kindOf(value: unknown): unknown {
  return at(value, Symbol.toStringTag);
}

async function runToEnd(generator: Generator, thisValue: unknown): Promise<unknown> {
  const resume = (method: 'next' | 'throw', value: unknown): IteratorResult<unknown> =>
    callOut('user', () => generator[method](value), undefined, []) as IteratorResult<unknown>;
  let step = resume('next', undefined);
  while (!step.done) {
    const yielded = step.value;
    let result: unknown;
    try {
      result = await inLibrary(runToEnd, () => waitFor(yielded, thisValue) ?? refuse(yielded));
    } catch (error) {
      step = resume('throw', error);
      continue;
    }
    step = resume('next', result);
  }
  return step.value;
}

/** Gives `undefined` for a value that stands for no work. */
function waitFor(value: unknown, thisValue: unknown): PromiseLike<unknown> | undefined {
  if (isThenable(value)) return value;
  if (kindOf(value) === 'Generator') return runToEnd(value as Generator, thisValue);
  if (typeof value === 'function') {
    return kindOf(value) === 'GeneratorFunction'
      ? runToEnd(callOut('user', value, thisValue, []) as Generator, thisValue)
      : waitForCallback(value, thisValue);
  }
  const waitForAll = (items: unknown[]): Promise<unknown[]> =>
    Promise.all(items.map(item => waitFor(item, thisValue) ?? Promise.resolve(item)));
  if (Array.isArray(value)) return waitForAll(value);
  if (!isObjectLiteral(value)) return undefined;
  const keys = Object.keys(value);
  return waitForAll(Object.values(value)).then(results =>
    inLibrary(waitFor, () => Object.fromEntries(keys.map((key, index) => [key, results[index]]))),
  );
}

function waitForCallback(start: Function, thisValue: unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const callback = (error: unknown, ...results: unknown[]): void =>
      error ? reject(error) : resolve(results.length > 1 ? results : results[0]);
    callOut('user', start, thisValue, [callback]);
  });
}

function refuse(value: unknown): never {
  throw misuse(
    `A generator test yielded ${format(value, 80)}, which is nothing to wait for.`,
    'Yield a promise, a generator, a function that takes a callback, or an array or object of those.',
  );
}
