import { runInThisContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { plainAndShort } from '../../../src/core/runtime/text.ts';
import { caught } from '../../../../../conformance-tests/src/support/caught.ts';
import { isError } from '../../../../../conformance-tests/src/support/check.ts';
import { mockStore } from '../../../../../conformance-tests/src/support/domain.ts';
import {
  mock,
  MockUsageError,
  semantic,
  UnexpectedCallError,
  VerificationError,
} from '../../support/library.ts';

/** Runs `action` while a static member of `Error` has another value, or none. */
function withErrorMember<Result>(key: string, value: unknown, action: () => Result): Result {
  const before = Object.getOwnPropertyDescriptor(Error, key)!;
  if (value === undefined) Reflect.deleteProperty(Error, key);
  else Reflect.set(Error, key, value);
  try {
    return action();
  } finally {
    Object.defineProperty(Error, key, before);
  }
}

test.each([
  ['VerificationError', VerificationError],
  ['UnexpectedCallError', UnexpectedCallError],
  ['MockUsageError', MockUsageError],
])('the name of a %s can be changed, like that of a built-in error', (name, { prototype }) => {
  expect(Object.getOwnPropertyDescriptor(prototype, 'name')).toEqual({
    ...Object.getOwnPropertyDescriptor(TypeError.prototype, 'name'),
    value: name,
  });
});

test("a word's failure keeps its class and its title where errors get no stack", () => {
  const store = mockStore();
  const words = semantic(store, { assert: { closed: () => store.verify(s => s.close()) } });
  const error = withErrorMember('stackTraceLimit', undefined, () => caught(() => words.assert.closed()));
  expect(
    isError(error, VerificationError, 'closed() failed', 'Expected Store.close()').stack,
  ).toBeUndefined();
});

test.each([
  ['U+007F', '\u007f', 24],
  ['U+0080', '\u0080', 12],
  ['U+07FF', '\u07ff', 12],
  ['U+0800', '\u0800', 8],
  ['U+FFFF', '\uffff', 8],
  ['U+10000', '\u{10000}', 6],
])('a long text of %s is cut by its size in UTF-8', (_name, character, count) => {
  expect(plainAndShort(character.repeat(40), 27)).toBe(`${character.repeat(count)}…`);
});

describe('a double in place of a module, which learns from the stack who reads it,', () => {
  /** What TypeScript emits for `import * as`, in short. */
  const importStar = runInThisContext(
    '(function __importStar(mod) { return mod && mod.__esModule ? mod : { ...mod, default: mod }; })',
  ) as <Module>(module: Module) => Module;
  const mockRates = () => mock<{ rate(): number; __esModule?: true }>();

  test.each([0, 25])('is not copied by a namespace import, and leaves a stack limit of %i alone', limit => {
    const { instance } = mockRates();
    const seen = withErrorMember('stackTraceLimit', limit, () => [
      importStar(instance) === instance,
      Error.stackTraceLimit,
    ]);
    expect(seen).toEqual([true, limit]);
  });

  test('is no ES module to other code', () => {
    expect(mockRates().instance.__esModule).toBeUndefined();
  });

  test('is none either where the runtime cannot capture a stack', () => {
    const { instance } = mockRates();
    expect(withErrorMember('captureStackTrace', undefined, () => instance.__esModule)).toBeUndefined();
  });
});
