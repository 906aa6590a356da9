import { coreOf } from '../mock/handle.ts';
import { inLibrary, running } from '../runtime/boundary.ts';
import { apply, isAsyncFunction, ownValue } from '../runtime/builtins.ts';
import { entitle, VerificationError } from '../runtime/errors.ts';
import { speaking } from '../runtime/words.ts';
import { formatAccess, formatList, nameOf } from '../values/format.ts';
import { mockedValues } from '../values/mocked.ts';

const { get } = Reflect;

/**
 * Gives a vocabulary that knows which of its words is running, so that a failure can be named after it.
 * It is returned from the base constructor, so a subclass puts its fields, `#private` ones too, on the proxy.
 */
export function traceWords<Vocabulary extends object>(vocabulary: Vocabulary, owner: object): Vocabulary {
  return new Tracer(vocabulary, owner).proxy as Vocabulary;
}

class Tracer implements ProxyHandler<object> {
  readonly proxy: object;
  readonly #owner: Partial<Record<'arrange' | 'assert' | 'raise', unknown>>;
  /** How many of this vocabulary's words are running. */
  #depth = 0;

  constructor(vocabulary: object, owner: object) {
    this.#owner = owner;
    this.proxy = new Proxy(vocabulary, this);
  }

  get(target: object, key: string | symbol, receiver: unknown): unknown {
    // Words that use words need no second name. Nothing that only arranges fails a verification.
    if (
      key === 'mock' ||
      this.#depth > 0 ||
      this.#owner.arrange === this.proxy ||
      running.code === 'library'
    ) {
      return get(target, key, receiver);
    }
    const value = this.#speak(key, undefined, () => get(target, key, receiver));
    if (typeof value !== 'function' || key in Object.prototype || !this.#isWord(target, key, value))
      return value;
    const word = (...args: unknown[]): unknown =>
      this.#speak(key, args, () => apply(value, receiver, args), value);
    return word;
  }

  /** A function in a field may be state, such as a listener, whose identity counts. In an `assert` it is taken for a word. */
  #isWord(target: object, key: string | symbol, value: Function): boolean {
    return inLibrary(Tracer, () => {
      if (!Object.hasOwn(target, key)) return typeof inheritedValue(target, key) === 'function';
      return (
        this.#owner.assert === this.proxy && !mockedValues.has(value) && !Object.hasOwn(value, 'prototype')
      );
    });
  }

  #speak(key: string | symbol, args: unknown[] | undefined, body: () => unknown, word?: Function): unknown {
    const label = (): string =>
      `${this.#path()}${formatAccess(key)}${args ? `(${formatList(args, 200)})` : ''}`;
    const fail = (error: unknown): never =>
      inLibrary(fail, () => {
        if (error instanceof VerificationError) entitle(error, `${label()} failed`);
        throw error;
      });
    const outer = speaking.assertion;
    if (this.#owner.assert === this.proxy) speaking.assertion ??= label;
    this.#depth++;
    try {
      const result = body();
      return word && isPromise(result, word) ? result.then(undefined, fail) : result;
    } catch (error) {
      return fail(error);
    } finally {
      this.#depth--;
      speaking.assertion = outer;
    }
  }

  /** `StorageMock.assert`, or `StorageMock.assert.users` for a vocabulary within a vocabulary. */
  #path(): string {
    const name = coreOf(this.#owner)!.double.label;
    for (const [role, vocabulary] of fieldsOf(this.#owner)) {
      if (vocabulary === this.proxy) return `${name}.${role}`;
      const inner = fieldsOf(vocabulary).find(([, value]) => value === this.proxy);
      if (inner) return `${name}.${role}.${inner[0]}`;
    }
    return nameOf(this.proxy.constructor);
  }
}

function inheritedValue(target: object, key: string | symbol): unknown {
  const prototype = Reflect.getPrototypeOf(target)!;
  return Object.hasOwn(prototype, key) ? ownValue(prototype, key) : inheritedValue(prototype, key);
}

function fieldsOf(value: unknown): [string, unknown][] {
  if (typeof value !== 'object' || value === null || mockedValues.has(value)) return [];
  return Object.keys(value).map(key => [key, ownValue(value, key)]);
}

function isPromise(result: unknown, word: Function): result is Promise<unknown> {
  return result instanceof Promise || inLibrary(isPromise, () => isAsyncFunction(word));
}
