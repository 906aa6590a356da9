import type { AsyncLocalStorage } from 'node:async_hooks';
import { nodeModule } from './builtins.ts';
import { misuse, type Site } from './errors.ts';
import type { Guard } from './guard.ts';
import { latestOrder } from './order.ts';
import { shared } from './shared.ts';

/** Something that must hold when a test ends. */
export interface Obligation {
  /** Says what is wrong, or gives `undefined` if nothing is. */
  unmet(): string | undefined;
  /** The error that was thrown when it went wrong. */
  readonly cause?: unknown;
  /** The line that a failure points at. */
  readonly site?: Site | undefined;
}

/** What one run of a test has done, inside `isolated` or between the hooks of `guardTests`. */
export interface Scope {
  readonly parent: Scope | undefined;
  /** An isolated test is known by its async context. That does not reach from a hook into its test. */
  readonly kind: 'isolated' | 'hooked';
  /** Set under `guardTests`, on an isolated test too. */
  guard: Guard | undefined;
  readonly openedAt: number;
  live: boolean;
  /** The runner gave up on the test, whose code may still be running. */
  abandoned: boolean;
  /** Hooked tests that run at once cannot be told apart. They have one scope, for which none of them answers. */
  isShared: boolean;
  /** What the runner passed to the test or to its hooks. */
  args: readonly unknown[];
  /** The mocks that the runner handed to the test, as fixtures. */
  fixtures: () => readonly object[];
  readonly unexpectedCalls: Obligation[];
  readonly arrangements: Obligation[];
  /** Under a guard: the calls that nothing answered, by their channel. */
  readonly unansweredCalls: Map<object, object[]>;
  onUnexpectedCall?: (() => void) | undefined;
  /** Runs each `clearCalls` and `reset`, which may take away what the test has to answer for. */
  aroundClear?: ((clear: () => void) => void) | undefined;
}

type Opening = Pick<Scope, 'parent' | 'kind' | 'guard' | 'args' | 'fixtures'>;

interface Scopes {
  storage?: AsyncLocalStorage<Scope> | undefined;
  /** Without async context: the scope opened last, and whether its test is running right now. */
  latest?: Scope | undefined;
  entered?: boolean | undefined;
  /** The hooked scope opened last. */
  hooked?: Scope | undefined;
}

const scopes = shared<Scopes>('scopes', () => ({}));
const liveScopes = shared('liveScopes', () => new Set<Scope>());

/** Work that outlives its test belongs to the scope around it, or to none. */
export function nearestLive(scope: Scope | undefined): Scope | undefined {
  return scope === undefined || scope.live ? scope : nearestLive(scope.parent);
}

export function currentScope(): Scope | undefined {
  return isolatedScope() ?? hookedScope();
}

/** The isolated test that the running code belongs to. */
export function isolatedScope(): Scope | undefined {
  const scope = nearestLive(scopes.storage ? scopes.storage.getStore() : scopes.latest);
  return scope?.kind === 'isolated' ? scope : undefined;
}

/** The innermost test that is between the guard's hooks, whoever asks. */
export function hookedScope(): Scope | undefined {
  return nearestLive(scopes.hooked);
}

export function isGuarded(): boolean {
  return currentScope()?.guard !== undefined;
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

export function openScope({ parent, kind, guard, args, fixtures }: Opening): Scope {
  if (kind === 'isolated') requireOwnContext();
  const scope: Scope = {
    parent,
    kind,
    guard,
    openedAt: latestOrder(),
    live: true,
    abandoned: false,
    isShared: false,
    args,
    fixtures,
    unexpectedCalls: [],
    arrangements: [],
    unansweredCalls: new Map(),
  };
  liveScopes.add(scope);
  if (kind === 'hooked') scopes.hooked = scope;
  return scope;
}

function requireOwnContext(): void {
  if (!scopes.storage) {
    const hooks = nodeModule<{ AsyncLocalStorage: new () => AsyncLocalStorage<Scope> }>('node:async_hooks');
    scopes.storage = hooks && new hooks.AsyncLocalStorage();
  }
  if (scopes.storage || scopes.entered || !isolatedScope()) return;
  throw misuse(
    'Two isolated tests are running at once, and this runtime has no async context to tell them apart.',
    'Run these tests one after the other. If the earlier test timed out, call restoreAll() after each test.',
  );
}

const noFixtures = (): object[] => [];

export function endScope(scope: Scope): void {
  scope.live = false;
  liveScopes.delete(scope);
}

/** Async context, or a mock that the test made, can outlive the test, and would keep all its other mocks. */
export function emptyScope(scope: Scope): void {
  scope.args = [];
  scope.fixtures = noFixtures;
  scope.aroundClear = scope.onUnexpectedCall = undefined;
  scope.unexpectedCalls.length = scope.arrangements.length = 0;
  scope.unansweredCalls.clear();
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
  for (const scope of liveScopes) if (scope.kind === 'isolated') liveScopes.delete(scope);
}
