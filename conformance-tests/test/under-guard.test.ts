import { guardTests, mockFunction, UnexpectedCallError } from '@semantic-mocking/abstractions';
import { runConformance } from '@semantic-mocking/conformance';
import { afterAll, afterEach, beforeEach, describe, expect, test } from 'vitest';
import { engines } from './engines.ts';

const { adapter, native } = engines[0]!;
const callUnarranged = () => mockFunction({ adapter }).instance();

guardTests({ beforeEach, afterEach, expect }, { verifyAll: true, unarranged: 'throw' });

// The consumer tests run all the rules in this way, under each runner.
describe("the cases pass under a user's guard", () =>
  runConformance({
    adapter,
    native,
    test: (name, run) => /^(?:B[134]|I[489]):/.test(name) && test(name, run),
  }));

describe('after the cases', () => {
  afterAll(() => expect(callUnarranged).toThrow(UnexpectedCallError));

  test('a verification counts as an assertion', () => {
    expect.assertions(1);
    mockFunction({ adapter }).verifyNoOtherCalls();
  });

  test.fails('the guard fails a test for an unused arrangement', () => {
    mockFunction({ adapter }).when(f => f());
  });
});
