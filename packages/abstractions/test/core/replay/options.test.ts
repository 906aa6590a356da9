import { describe, expect, test } from 'vitest';
import { rejection } from '../../../../../conformance-tests/src/support/caught.ts';
import { isError, untyped } from '../../../../../conformance-tests/src/support/check.ts';
import { mock, MockUsageError, VerificationError } from '../../support/library.ts';

class Prices {
  of(item: number): number {
    return item;
  }
}

describe('the options of verifyAgainst', () => {
  async function refusalOf(options: unknown): Promise<string> {
    const error = await rejection(mock(Prices).verifyAgainst(new Prices(), untyped(options)));
    return isError(error, MockUsageError).message;
  }

  test('must be an object', async () => {
    expect(await refusalOf('id')).toBe(
      "verifyAgainst needs an object of options, but got 'id'.\n\nThe options are ignore, generated.",
    );
  });

  test('ignore takes only names', async () => {
    expect(await refusalOf({ ignore: ['id', /At$/] })).toContain('The ignore option cannot be');
  });

  test('ignore takes a symbol', async () => {
    const id = Symbol('id');
    const real = { find: () => ({ [id]: 1 }) };
    const users = mock<typeof real>();
    users.when(u => u.find()).returns({ [id]: 2 });
    users.instance.find();

    await users.verifyAgainst(real, { ignore: [id] });
    isError(await rejection(users.verifyAgainst(real)), VerificationError);
  });
});
