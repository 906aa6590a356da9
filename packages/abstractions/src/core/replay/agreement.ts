import { undecided } from '../matching/arguments.ts';
import { Comparison } from '../matching/comparison.ts';
import { explainDifference } from '../matching/difference.ts';
import { isObject } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { mockedValues } from '../runtime/mocked.ts';
import { isObservable } from '../third-party/observables.ts';
import { isPartOfMessage } from '../third-party/package-values.ts';
import { originalOf } from '../values/kept.ts';
import { typeOf } from '../values/value-type.ts';
import { fieldsOf, viewOf } from '../values/view.ts';
import { GeneratedValues } from './generated.ts';
import { hasValue, type Settled } from './outcomes.ts';

/** What the options of `verifyAgainst` let differ. */
export interface Tolerance {
  readonly ignored: ReadonlySet<PropertyKey>;
  readonly generated: ReadonlySet<PropertyKey>;
  readonly values: GeneratedValues;
}

const FIELD_MAY_DIFFER =
  "if a field of an error may differ, as a request's id does, name it in the option ignore";

/** Lines that say where two answers differ, which may be none if the answers show it; `undefined` if they agree. */
export function disagreement(
  mocked: Settled,
  real: Settled,
  tolerance: Tolerance,
  call: string,
): string[] | undefined {
  if (mocked.how !== real.how) return [];
  const [mockedValue, realValue] = [originalOf(mocked.value), originalOf(real.value)];
  const comparison = new AnswerComparison(tolerance, call);
  if (isError(mockedValue) && isError(realValue) && !hasValue(mocked)) {
    if (typeOf(mockedValue).id !== typeOf(realValue).id) return ['the errors are of different classes'];
    if (comparison.matches(mockedValue, realValue)) return undefined;
    const difference = comparison.difference!;
    return difference.path.at(-1) === 'code'
      ? ['the errors have different codes']
      : [explainDifference('the error', difference), FIELD_MAY_DIFFER];
  }
  if (!comparison.matchesArgument(mocked.value, real.value))
    return comparison.difference!.path.length > 0 || comparison.difference!.cause
      ? [
          explainDifference('the answer', comparison.difference!),
          ...(comparison.differsInError ? [FIELD_MAY_DIFFER] : []),
        ]
      : [];
  if (comparison.lost.length > 0) throw undecided(comparison, `the answer to ${call}`);
  return undefined;
}

function isError(value: unknown): value is Error {
  return isObject(value) && !mockedValues.has(value) && typeOf(value).kind === 'error';
}

/** Whether what it stands for shows only when it is used, as with a stream or a task that holds only a function. */
function isDeferred(value: object): boolean {
  if (isObservable(value) || Symbol.asyncIterator in value || ('next' in value && Symbol.iterator in value))
    return true;
  const view = viewOf(value);
  const values = view?.type.kind === 'instance' ? fieldsOf(view).values : [];
  return values.length > 0 && values.every(field => typeof field === 'function');
}

class AnswerComparison extends Comparison {
  differsInError = false;
  readonly #tolerance: Tolerance;
  readonly #call: string;
  /** The errors whose fields are being compared, the mock's and the real one. */
  readonly #errors: [Error, Error][] = [];

  constructor(tolerance: Tolerance, call: string) {
    super();
    this.#tolerance = tolerance;
    this.#call = call;
  }

  /** A double stands for any real object, and one function, such as a handle to unsubscribe, for any other. */
  override matches(expected: unknown, actual: unknown, partial?: boolean): boolean {
    const [mocked, real] = [originalOf(expected), originalOf(actual)];
    if (this.#tolerance.values.standsFor(mocked, real)) return true;
    if (!isObject(mocked) || !isObject(real) || mocked === real)
      return super.matches(expected, actual, partial);
    if (mockedValues.has(mocked) || (typeof mocked === 'function' && typeof real === 'function')) return true;
    const isOfOneClass = typeOf(mocked).id === typeOf(real).id;
    if (isOfOneClass && isError(mocked)) return this.#errorsAgree(mocked, real as Error);
    if (isOfOneClass && isDeferred(mocked)) throw this.#cannotCompare(mocked);
    return super.matches(expected, actual, partial);
  }

  override matchesAt(...[owner, key, ...rest]: Parameters<Comparison['matchesAt']>): boolean {
    const { ignored, generated, values } = this.#tolerance;
    const [mocked, real] = [originalOf(rest[0]), originalOf(rest[1])];
    if (generated.has(key)) values.note(mocked, real);
    if (ignored.has(key) || generated.has(key) || this.#claimsNothing(key, mocked, real)) return true;
    return super.matchesAt(owner, key, ...rest);
  }

  /** Of a field in the mock's error. A `code` always counts, also where it serves as the message. */
  #claimsNothing(key: PropertyKey, mocked: unknown, real: unknown): boolean {
    if (this.#errors.length === 0 || key === 'code') return false;
    // A test fills what a constructor demands with nothing, as in `new QueryFailedError('', [], cause)`.
    if (mocked === '' || (Array.isArray(mocked) && mocked.length === 0)) return true;
    // An error may repeat its message in a field, as in `response: { message }`.
    return this.#errors.some(
      ([a, b]) => (mocked === a.message && real === b.message) || isPartOfMessage(a, key),
    );
  }

  /** Messages are for people, but code branches on the other fields. The mock's error claims those that it has, at any depth. */
  #errorsAgree(mocked: Error, real: Error): boolean {
    if (this.#errors.some(([other]) => other === mocked)) return true;
    const view = viewOf(mocked)!;
    if (view.type.hiddenState === 'unseen' && view.type.getters.length === 0)
      throw this.#cannotCompare(mocked);
    this.#errors.push([mocked, real]);
    // A class may give its `code` through a getter, as DOMException does.
    const agrees = [...fieldsOf(view).keys, 'code'].every(key => {
      const value: unknown = Reflect.get(mocked, key);
      return value === undefined || this.matchesAt(view, key, value, Reflect.get(real, key), true);
    });
    this.#errors.pop();
    this.differsInError ||= !agrees;
    return agrees;
  }

  #cannotCompare(value: object): Error {
    return misuse(
      `It cannot be told whether the real one answers ${this.#call} as the mock did: what its ${typeOf(value).name} holds does not show without using it.`,
      'Name the field that has it in ignore, or leave the call out with clearCalls(m => m.name).',
    );
  }
}
