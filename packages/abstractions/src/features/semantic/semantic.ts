import type { Semantic, Words } from '../../contracts/vocabulary.ts';
import { coreOf, MockHandle } from '../../core/mock/handle.ts';
import { checkKeys } from '../../core/mock/options.ts';
import { inLibrary } from '../../core/runtime/boundary.ts';
import { apply, isThenable } from '../../core/runtime/builtins.ts';
import { misuse } from '../../core/runtime/errors.ts';
import { runningWords } from '../../core/runtime/words.ts';
import { format, formatAccess } from '../../core/values/format.ts';
import { isRecord } from '../../core/values/value-type.ts';
import { traceWords } from './tracing.ts';

const ROLES = ['arrange', 'assert', 'raise'] as const;

/**
 * Gives a mock vocabularies. Their words chain by themselves and end in `instance`; one that gives a promise
 * is awaited instead.
 *
 * @example
 * const m = mock<Storage>({ name: 'storage' });
 * const storage = semantic(m, {
 *   arrange: { hasUsers: (...users: User[]) => m.when(s => s.list()).resolves(users) },
 *   assert: { userWasDeleted: (user: User) => m.verify(s => s.delete(user), times.once) },
 * });
 */
export function semantic<
  M extends { readonly instance: unknown; verifyAll(): void },
  Arrange extends Words = {},
  Assert extends Words = {},
  Raise extends Words = {},
>(
  mock: M,
  roles: { readonly arrange?: Arrange; readonly assert?: Assert; readonly raise?: Raise },
): Semantic<M, Arrange, Assert, Raise>;
export function semantic(mock: unknown, roles: unknown): object {
  const core = coreOf(mock);
  if (!core) {
    throw misuse(
      `semantic needs a mock first, but got ${format(mock, 80)}.`,
      'Write semantic(mock<T>(), { arrange: { … }, assert: { … } }), with the mock and not its instance.',
    );
  }
  checkKeys(roles, 'semantic', ROLES);
  const owner = new MockHandle(core);
  // Over a semantic mock, the new words join its own, and its fields stay.
  const inner = mock as Record<string, unknown>;
  for (const role of ROLES)
    Reflect.set(owner, role, vocabularyOf(roles[role] ?? {}, role, owner, inner[role]));
  return 'arrange' in inner ? withRestOf(inner, owner) : owner;
}

function withRestOf(inner: object, owner: object): object {
  return new Proxy(owner, { get: (_, key): unknown => Reflect.get(key in owner ? owner : inner, key) });
}

function vocabularyOf(
  words: unknown,
  path: string,
  owner: { readonly instance: unknown },
  inherited?: unknown,
): object {
  if (!isRecord(words)) {
    throw misuse(
      `${path} needs an object of words, but got ${format(words, 80)}.`,
      'Each word is a function, as in { hasUsers: (...users) => m.when(s => s.list()).resolves(users) }.',
    );
  }
  // Words go on a prototype, as a class's methods do, so that both forms are traced alike.
  const methods = Object.defineProperty({}, 'instance', { get: () => owner.instance });
  const target = Object.create(methods) as Record<string, unknown>;
  const vocabulary = traceWords(target, owner);
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(words))) {
    const label = path + formatAccess(name);
    requireWordName(name, label);
    if (typeof value === 'function')
      Reflect.set(methods, name, chaining(value as Function, vocabulary, path));
    else target[name] = vocabularyOf(value, label, owner, inherited && Reflect.get(inherited, name));
  }
  if (typeof inherited === 'object' && inherited)
    Object.setPrototypeOf(methods, wordsOf(inherited, vocabulary));
  return vocabulary;
}

/** The words of an earlier vocabulary, which now chain into the new one. */
function wordsOf(earlier: object, vocabulary: object): object {
  const chained = (value: unknown): unknown => (value === earlier ? vocabulary : value);
  const get = (_: object, key: PropertyKey): unknown => {
    const value: unknown = Reflect.get(earlier, key);
    const isWord = typeof value === 'function' && !(key in Object.prototype);
    return isWord ? (...args: unknown[]) => chained(apply(value, earlier, args)) : chained(value);
  };
  return new Proxy({}, { get });
}

function requireWordName(name: string, label: string): void {
  if (!['instance', 'then', 'mock'].includes(name) && !(name in Object.prototype)) return;
  throw misuse(
    `${label} cannot be a word, since a vocabulary needs that name itself.`,
    'Give the word another name.',
  );
}

function chaining(word: Function, vocabulary: object, path: string): Function {
  // What a word gives is dropped, so an assertion that answers with a boolean or a count would pass whatever it found.
  const requireNoVerdict = (result: unknown, label: (() => string) | undefined): unknown => {
    if ((typeof result !== 'boolean' && typeof result !== 'number') || !path.startsWith('assert'))
      return result;
    throw misuse(
      `${label?.() ?? path} gave ${result}, which checks nothing.`,
      "An assertion throws when it does not hold. Use verify(...), or your runner's expect.",
    );
  };
  return function spoken(...args: unknown[]): unknown {
    const label = runningWords[runningWords.length - 1]?.label;
    const result = apply(word, vocabulary, args);
    return inLibrary(spoken, () => {
      if (isThenable(result)) return Promise.resolve(result).then(value => requireNoVerdict(value, label));
      requireNoVerdict(result, label);
      return vocabulary;
    });
  };
}
