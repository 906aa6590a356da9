import { isObject } from './builtins.ts';
import { shared } from './shared.ts';
import { plainAndShort } from './text.ts';

// Together they keep a message under 8,000 bytes.
const MAX_TITLE_BYTES = 600;
const MAX_BODY_BYTES = 7000;

const MAX_SITES = 5;
const FRAMES_PER_SITE = 3;

const withLibraryStack = shared('errorsWithLibraryStack', () => new WeakSet<object>());
const firstFrames = shared('errorFirstFrames', () => new WeakMap<object, string[]>());
const bodies = shared('errorBodies', () => new WeakMap<object, string>());

abstract class MockError extends Error {
  constructor(message: string, options?: ErrorOptions) {
    super(plainAndShort(message, MAX_BODY_BYTES), options);
    withLibraryStack.add(this);
  }
}

/** A verification found that what happened is not what was expected. */
export class VerificationError extends MockError {
  readonly code = 'ERR_MOCK_VERIFICATION' as const;
  /** What was expected, as text for an editor's diff. */
  readonly expected: string;
  /** What happened, as text for an editor's diff. */
  readonly actual: string;

  constructor(message: string, details: { expected: string; actual: string; cause?: unknown }) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.expected = plainAndShort(details.expected, MAX_BODY_BYTES);
    this.actual = plainAndShort(details.actual, MAX_BODY_BYTES);
    bodies.set(this, this.message);
  }
}

/** A mock made with `unarranged: 'throw'` got a call that nothing was arranged for. */
export class UnexpectedCallError extends MockError {
  readonly code = 'ERR_MOCK_UNEXPECTED_CALL' as const;
}

/** The library was used in a way that cannot work. The message gives the remedy. */
export class MockUsageError extends MockError {
  readonly code = 'ERR_MOCK_USAGE' as const;
}

identify(VerificationError, 'VerificationError');
identify(UnexpectedCallError, 'UnexpectedCallError');
identify(MockUsageError, 'MockUsageError');

/** Names the class, and lets `instanceof` accept the errors of another copy of this package. */
function identify(errorClass: { prototype: Error }, name: string): void {
  const brand = Symbol.for(`@semantic-mocking/${name}`);
  Object.defineProperties(errorClass.prototype, {
    name: { value: name, writable: true, configurable: true },
    [brand]: { value: true },
  });
  Object.defineProperty(errorClass, Symbol.hasInstance, {
    value(this: { prototype: object }, value: unknown): boolean {
      if (!isObject(value)) return false;
      return this === errorClass
        ? brand in value
        : Object.prototype.isPrototypeOf.call(this.prototype, value);
    },
  });
}

export function misuse(problem: string, remedy: string): MockUsageError {
  return new MockUsageError(`${problem}\n\n${remedy}`);
}

/**
 * Makes the stack of one of the library's errors start at the caller of `entry`, the first time it leaves
 * the library. JavaScriptCore drops the frame of an entry that ends in a tail call, which leaves `callee`.
 */
export function startStackAtCaller(error: unknown, entry: Function, callee: Function): void {
  if (!withLibraryStack.delete(error as object) || !('captureStackTrace' in Error)) return;
  Error.captureStackTrace(error as Error, entry);
  if (!(error as Error).stack?.includes('\n    at ')) Error.captureStackTrace(error as Error, callee);
  const frames = firstFrames.get(error as object);
  if (frames) putFirst(error as Error, frames);
}

/** For an error that has left the library already: puts the line of `site` above its frames. */
export function startStackAt(error: Error, site: Site): void {
  putFirst(error, framesOf(site).slice(0, 1));
}

/** For an error that no line of the user's has led to: leaves only the places that it points at, if it has any. */
export function endStackAtSites(error: unknown): void {
  const frames = firstFrames.get(error as object);
  if (frames) setFrames(error as Error, frames);
}

function putFirst(error: Error, frames: readonly string[]): void {
  const rest = framesOf(error).filter(frame => !frames.includes(frame));
  if (frames.length > 0) setFrames(error, [...frames, ...rest]);
}

function setFrames(error: Error, frames: readonly string[]): void {
  if (error.stack) error.stack = [`${error.name}: ${error.message}`, ...frames].join('\n');
}

/** A place in the user's code. An error will do. */
export interface Site {
  readonly stack?: string | undefined;
}

/** Has the stack of one of the library's errors start at these places, where a runner shows the code. */
export function pointAt<Failure extends Error>(error: Failure, sites: readonly Site[]): Failure {
  const frames = new Set(sites.slice(0, MAX_SITES).flatMap(site => framesOf(site).slice(0, FRAMES_PER_SITE)));
  if (frames.size > 0) firstFrames.set(error, [...frames]);
  return error;
}

function framesOf({ stack }: Site): string[] {
  return String(stack).match(/^ {4}at .*/gm) ?? [];
}

/** Puts `title` above a verification's message, in place of any earlier title. */
export function entitle(error: VerificationError, title: string): void {
  const { message, stack } = error;
  error.message = `${plainAndShort(title, MAX_TITLE_BYTES)}\n\n${bodies.get(error)}`;
  if (stack !== undefined) error.stack = stack.replace(message, () => error.message);
}
