import type { AsyncLocalStorage } from 'node:async_hooks';
import { nodeModule } from './builtins.ts';
import { misuse } from './errors.ts';
import { shared } from './shared.ts';

/** Something that must hold when a test ends. */
export interface Obligation {
  /** Says what is wrong, or gives `undefined` if nothing is. */
  unmet(): string | undefined;
  /** The error that was thrown when it went wrong. */
  readonly cause?: unknown;
}

/** What one run of an `isolated` test has done. */
export interface Scope {
  readonly parent: Scope | undefined;
  live: boolean;
  /** The runner gave up on the test, whose code may still be running. */
  abandoned: boolean;
  /** The mocks that the runner handed to the test, as fixtures. */
  readonly fixtures: object[];
  readonly unexpectedCalls: Obligation[];
  readonly arrangements: Obligation[];
}

interface Scopes {
  storage?: AsyncLocalStorage<Scope> | undefined;
  /** Without async context: the scope opened last, and whether its test is running right now. */
  latest?: Scope | undefined;
  entered?: boolean | undefined;
}

const scopes = shared<Scopes>('scopes', () => ({}));
const liveScopes = shared('liveScopes', () => new Set<Scope>());

/** Work that outlives its test belongs to the scope around it, or to none. */
export function nearestLive(scope: Scope | undefined): Scope | undefined {
  return scope === undefined || scope.live ? scope : nearestLive(scope.parent);
}

export function currentScope(): Scope | undefined {
  return nearestLive(scopes.storage ? scopes.storage.getStore() : scopes.latest);
}

/** The scopes of all tests that are running, whoever asks. */
export function runningScopes(): Scope[] {
  return [...liveScopes];
}

/** The test that the running code belongs to, if the runner has given up on it. */
export function abandonedScope(): Scope | undefined {
  let scope = scopes.storage?.getStore();
  while (scope && !scope.live && !scope.abandoned) scope = scope.parent;
  return scope?.abandoned ? scope : undefined;
}

export function isWithin(scope: Scope | undefined, outer: Scope): boolean {
  return scope !== undefined && (scope === outer || isWithin(scope.parent, outer));
}

/** Whether `owner` is a test that runs beside the current one. */
export function isAnotherTests(owner: Scope | undefined): boolean {
  const scope = currentScope();
  return scope !== undefined && owner?.live === true && !isWithin(scope, owner) && !isWithin(owner, scope);
}

export function openScope(fixtures: object[]): Scope {
  if (!scopes.storage) {
    const hooks = nodeModule<{ AsyncLocalStorage: new () => AsyncLocalStorage<Scope> }>('node:async_hooks');
    scopes.storage = hooks && new hooks.AsyncLocalStorage();
  }
  const parent = currentScope();
  if (!scopes.storage && parent && !scopes.entered) {
    throw misuse(
      'Two isolated tests are running at once, and this runtime has no async context to tell them apart.',
      'Run these tests one after the other. If the earlier test timed out, call restoreAll() after each test.',
    );
  }
  const scope: Scope = {
    parent,
    live: true,
    abandoned: false,
    fixtures,
    unexpectedCalls: [],
    arrangements: [],
  };
  liveScopes.add(scope);
  return scope;
}

export function endScope(scope: Scope): void {
  scope.live = false;
  // Async context can outlive the test, and would keep its mocks.
  scope.fixtures.length = 0;
  liveScopes.delete(scope);
}

export function runInScope<Result>(scope: Scope, body: () => Result): Result {
  if (scopes.storage) return scopes.storage.run(scope, body);
  const { entered } = scopes;
  scopes.latest = scope;
  scopes.entered = true;
  try {
    return body();
  } finally {
    scopes.entered = entered;
  }
}

/** Lets the next test start after one that never ended, where there is no async context. */
export function abandonStalledScope(): void {
  if (scopes.storage || scopes.entered) return;
  scopes.latest = undefined;
  liveScopes.clear();
}
