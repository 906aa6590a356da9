import { inLibrary, running } from '../../core/runtime/boundary.ts';
import { currentScope, isAnotherTests, type Scope } from '../../core/runtime/scope.ts';
import { shared } from '../../core/runtime/shared.ts';

/**
 * The meeting point with `@semantic-mocking/intercept`, which neither package imports from the other.
 * Transformed code passes the callee of each `new` through the hook, if there is one, and constructs what
 * comes back. The hook exists only while something waits for a `new`.
 */
export const HOOK: string = '__semanticMockingNew';

/** Waits for `new` on one class. */
export interface Interception {
  readonly type: Function;
  /** A queued instance goes before a standing rule. */
  readonly isStanding: boolean;
  construct(args: unknown[]): object;
}

const waiting = shared('interceptions', () => new Map<Interception, Scope | undefined>());
const { construct } = Reflect;

export function startWaiting(interception: Interception): void {
  waiting.set(interception, currentScope());
  Reflect.defineProperty(globalThis, HOOK, { value: lookUp, configurable: true });
}

export function stopWaiting(interception: Interception): void {
  waiting.delete(interception);
  if (waiting.size === 0) Reflect.deleteProperty(globalThis, HOOK);
}

/** The choice waits for the construction itself: the arguments are evaluated after the callee, and may throw or hold another `new`. */
function lookUp(callee: unknown): unknown {
  if (running.code === 'library' || !inLibrary(lookUp, () => nextFor(callee))) return callee;
  return function constructLater(...args: unknown[]): object {
    return (
      inLibrary(constructLater, () => nextFor(callee)?.construct(args)) ??
      (construct(callee as Function, args) as object)
    );
  };
}

function nextFor(callee: unknown): Interception | undefined {
  const candidates = [...waiting]
    .filter(([{ type }, owner]) => type === callee && !isAnotherTests(owner))
    .map(([interception]) => interception);
  return candidates.find(({ isStanding }) => !isStanding) ?? candidates[0];
}
