import { inLibrary, running } from '../../core/runtime/boundary.ts';
import { apply, doNothing, isAsyncFunction, ownValue } from '../../core/runtime/builtins.ts';
import { entitle, startStackAt, VerificationError } from '../../core/runtime/errors.ts';
import { mockedValues } from '../../core/runtime/mocked.ts';
import { latestOrder } from '../../core/runtime/order.ts';
import { startCheck } from '../../core/runtime/running-checks.ts';
import { captureSite } from '../../core/runtime/site.ts';
import { runningWords, type RunningWord } from '../../core/runtime/words.ts';
import { formatAccess, formatList } from '../../core/values/format.ts';
import { isInOrder } from '../../core/verification/blocks.ts';
import { Place, type Owner } from './place.ts';

const { get } = Reflect;

/**
 * Gives a vocabulary that knows which of its words is running, so that a failure can be named after it.
 * It is returned from the base constructor, so a subclass puts its fields, `#private` ones too, on the proxy.
 */
export function traceWords<Vocabulary extends object>(vocabulary: Vocabulary, owner: object): Vocabulary {
  return new Tracer(vocabulary, owner as Owner).proxy as Vocabulary;
}

class Tracer implements ProxyHandler<object> {
  readonly proxy: object;
  readonly #owner: Owner;
  readonly #place: Place;
  /** How many of this vocabulary's words are running. */
  #depth = 0;

  constructor(vocabulary: object, owner: Owner) {
    this.proxy = new Proxy(vocabulary, this);
    this.#owner = owner;
    this.#place = new Place(this.proxy, owner);
  }

  get(target: object, key: string | symbol, receiver: unknown): unknown {
    // Nothing that only arranges fails a verification.
    if (key === 'mock' || this.#owner.arrange === this.proxy || running.code === 'library')
      return get(target, key, receiver);
    const value = this.#speak(this.get, key, undefined, () => get(target, key, receiver));
    if (typeof value !== 'function' || key in Object.prototype || !this.#isWord(target, key, value))
      return value;
    const word = (...args: unknown[]): unknown =>
      keepingFrame(this.#speak(word, key, args, () => apply(value, receiver, args), value));
    return word;
  }

  /** A function in a field may be state, such as a listener, whose identity counts. A test takes one in an `assert` for a word. */
  #isWord(target: object, key: string | symbol, value: Function): boolean {
    return inLibrary(Tracer, () => {
      // Words that use words need no second name, but `inOrder` must know where each of them starts.
      if (this.#depth > 0 && !isInOrder()) return false;
      if (!Object.hasOwn(target, key)) return typeof inheritedValue(target, key) === 'function';
      return !mockedValues.has(value) && !Object.hasOwn(value, 'prototype') && this.#place.isInAssert();
    });
  }

  #speak(
    entry: Function,
    key: string | symbol,
    args: unknown[] | undefined,
    body: () => unknown,
    word?: Function,
  ): unknown {
    const place = this.#place;
    const label = (): string =>
      `${place.path()}${formatAccess(key)}${args ? `(${formatList(args, 200)})` : ''}`;
    const fail = (error: unknown): never =>
      inLibrary(fail, () => {
        if (!(error instanceof VerificationError)) throw error;
        entitle(error, `${label()} failed`);
        // A runner shows the code of the first frame, which should be the test's and not the vocabulary's.
        startStackAt(error, run.site ?? captureSite(entry));
        throw error;
      });
    // No method of the list is called, since the test may have patched arrays.
    const outer = runningWords.length;
    const run: RunningWord = { label, since: latestOrder(), isAssertion: () => place.isInAssert() };
    runningWords[outer] = run;
    this.#depth++;
    try {
      const result = body();
      if (result !== this.proxy) inLibrary(Tracer, () => place.adopt(result, label));
      if (!word || !isPromise(result, word)) return result;
      const end = inLibrary(Tracer, () => (run.isAssertion() ? startCheck(run) : doNothing));
      run.site = captureSite(entry);
      return (run.outcome = result.then(
        value => (end(), value),
        (error: unknown) => (end(), fail(error)),
      ));
    } catch (error) {
      return fail(error);
    } finally {
      this.#depth--;
      runningWords.length = outer;
    }
  }
}

/** JavaScriptCore drops the frame of a function that ends in a tail call, and a site is found by that frame. */
function keepingFrame(result: unknown): unknown {
  return result;
}

function inheritedValue(target: object, key: string | symbol): unknown {
  const prototype = Reflect.getPrototypeOf(target);
  if (!prototype) return undefined;
  return Object.hasOwn(prototype, key) ? ownValue(prototype, key) : inheritedValue(prototype, key);
}

function isPromise(result: unknown, word: Function): result is Promise<unknown> {
  return result instanceof Promise || inLibrary(isPromise, () => isAsyncFunction(word));
}
