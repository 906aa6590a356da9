import { mock, mockFunction, semantic, SemanticMock, useAdapter } from '@semantic-mocking/abstractions';
import { expect as jestExpect } from 'expect';
import sinon from 'sinon';
import { beforeEach, describe, expect, test } from 'vitest';
import { untyped } from '../src/support/check.ts';
import { engines } from './engines.ts';

class CallbackMock extends SemanticMock<() => void> {}

const REMEDY = 'use its .instance';

describe.each([
  { kind: 'a mock', make: () => mock() },
  { kind: 'a mock function', make: () => mockFunction() },
  { kind: 'a semantic mock', make: () => semantic(mockFunction(), {}) },
  { kind: 'a subclass', make: () => new CallbackMock(mockFunction()) },
])('$kind in place of its double', ({ make }) => {
  beforeEach(() => void useAdapter(engines[0]!.adapter));

  test('is explained by the runtime', () => {
    expect(() => [1].map(untyped(make()))).toThrow(REMEDY);
  });

  test('is explained by the assertions of Vitest, Jest and sinon', () => {
    expect(() => expect(make()).toHaveBeenCalled()).toThrow(REMEDY);
    expect(() => jestExpect(make()).toHaveBeenCalled()).toThrow(REMEDY);
    expect(() => sinon.assert.called(untyped(make()))).toThrow(REMEDY);
  });
});
