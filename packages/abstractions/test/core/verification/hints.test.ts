import { describe, expect, test } from 'vitest';
import { withFunctions } from '../../../../../conformance-tests/src/support/call-site.ts';
import { fails } from '../../../../../conformance-tests/src/support/check.ts';
import { rates } from '../../../../../conformance-tests/src/support/rates.ts';
import { mock, spyOnModule } from '../../support/library.ts';

describe('the hints in a failure', () => {
  const names = (length: number) => Array.from({ length }, (_, index) => `name${index}`);

  function requestAndResponse() {
    const response = mock<{ end(): void; write(): void }>({ name: 'response' });
    const request = mock<Record<string, () => void>>({ name: 'request' }).instance;
    return { request, response, failure: () => fails(() => response.verify(r => r.end())).message };
  }

  test("another mock's unknown member is named, however many methods were called since", () => {
    const { request, failure } = requestAndResponse();
    expect(request.user).toBeTruthy();
    for (const name of names(101)) request[name]!();

    expect(failure()).toContain('Read as a function and never called: request.user.');
  });

  test('of very many such members, the oldest are left out', () => {
    const { request, failure } = requestAndResponse();
    for (const name of ['user', ...names(300)]) expect(request[name]).toBeTruthy();

    expect(failure()).toContain('Read as a function and never called: request.name');
    expect(failure()).not.toContain('request.user');
  });

  test('it is named until the whole mock is cleared', () => {
    const { request, response, failure } = requestAndResponse();
    expect(request.user).toBeTruthy();

    response.clearCalls(r => r.write);
    expect(failure()).toContain('request.user');
    response.clearCalls();
    expect(failure()).not.toContain('request.user');
  });

  test('each function that ran past its spy is named', () =>
    withFunctions(true, () => {
      const { rate, total } = rates;
      const spy = spyOnModule(rates, { name: 'rates' });
      spy.when(r => r.factorial(1)).returns(1);
      rate('usd');
      total(1, 'usd');

      expect(fails(() => spy.verifyAll()).message).toMatch(
        /past the spy: rates\.rate\.\n.*past the spy: rates\.total\./,
      );
    }));
});
