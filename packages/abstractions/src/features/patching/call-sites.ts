import { inLibrary, running } from '../../core/runtime/boundary.ts';
import { isAnotherTests, type Scope } from '../../core/runtime/scope.ts';
import { shared } from '../../core/runtime/shared.ts';
import { entryIdOf } from '../../core/source/text.ts';
import { behindStandIn, standIns } from '../../core/values/stand-ins.ts';
import { needsTransform, requireRightSetUp } from './set-up.ts';

/** A spy on one function, as the transformed code meets it. */
export interface FunctionSpy {
  readonly original: Function;
  readonly standIn: Function;
  readonly scope: Scope | undefined;
  /** Leads past this spy, for its own answer. */
  readonly passage: Function;
  /** The stand-in was given for a copy, as in `calls(real)`. */
  mayBeOwnAnswer: boolean;
  isAnswering(caller: typeof running.code): boolean;
  /** The real function has started to run, through the spy or past it. */
  noteEntry(): void;
}

/**
 * The meeting point with the option `functions` of `@semantic-mocking/intercept`. Transformed code asks
 * `spies` about each function that it uses, and tells it when a top-level one starts to run.
 */
interface MeetingPoint {
  spies: Spies | undefined;
  /** A file that handed the function on while it loaded. */
  fileThatKept(fn: Function): string | undefined;
  /** Lets `===`, collections and emitters take the one for the other. */
  noteStandIn?(standIn: Function, original: Function): void;
}

/** How transformed code uses a function. */
interface Use {
  /** Under a name that may be a test's own copy, as `real` is in `const real = rate`. */
  readonly isCopy?: boolean;
  /** As an argument or another value, and not as a callee. */
  readonly isHandedOn?: boolean;
}

/** The two tests are the language's own functions, so asking them runs no code that may itself be transformed. */
interface Spies {
  concern(value: unknown): boolean;
  standInFor(fn: Function, use?: Use): Function;
  watch(entryId: string): boolean;
  noteEntry(entryId: string): void;
}

const live = shared('functionSpies', () => ({
  /** Oldest first. */
  byFunction: new Map<unknown, FunctionSpy[]>(),
  /** By the place of the function, which also finds a second copy of its module. */
  byEntry: new Map<string, FunctionSpy[]>(),
  everInvolved: new WeakSet<object>(),
}));

const SPIES: Spies = {
  concern: live.everInvolved.has.bind(live.everInvolved) as Spies['concern'],
  standInFor: reachedBy,
  watch: live.byEntry.has.bind(live.byEntry),
  noteEntry(entryId) {
    if (running.code === 'library') return;
    inLibrary(SPIES.noteEntry, () => {
      for (const spy of ofThisTest(live.byEntry.get(entryId))) spy.noteEntry();
    });
  },
};

function meetingPoint(): MeetingPoint | undefined {
  return (globalThis as { __semanticMockingFunctions?: MeetingPoint }).__semanticMockingFunctions;
}

export function requireFunctionTransform(user: string): void {
  if (!meetingPoint()) throw needsTransform(user, { functions: true });
  requireRightSetUp(user);
}

export function startSpying(spy: FunctionSpy): void {
  live.everInvolved.add(spy.original).add(spy.standIn);
  noteStandIn(spy.standIn, spy.original);
  update(spy, spies => [...spies, spy]);
}

export function noteStandIn(standIn: Function, original: Function): void {
  standIns.set(standIn, original);
  meetingPoint()?.noteStandIn?.(standIn, original);
}

export function stopSpying(spy: FunctionSpy): void {
  update(spy, spies => spies.filter(other => other !== spy));
}

function update({ original }: FunctionSpy, change: (spies: FunctionSpy[]) => FunctionSpy[]): void {
  function updateAt<Key>(map: Map<Key, FunctionSpy[]>, key: Key): void {
    const spies = change(map.get(key) ?? []);
    if (spies.length > 0) map.set(key, spies);
    else map.delete(key);
  }
  const entryId = entryIdOf(original);
  updateAt(live.byFunction, original);
  if (entryId !== undefined) updateAt(live.byEntry, entryId);
  const point = meetingPoint();
  if (point) point.spies = live.byFunction.size > 0 ? SPIES : undefined;
}

/** What the running code reaches when it uses this function, or a stand-in of it. */
export function reachedBy(fn: Function, { isCopy = false, isHandedOn = false }: Use = {}): Function {
  const { code } = running;
  if (code === 'library') return fn;
  return inLibrary(reachedBy, () => {
    const spies = ofThisTest(live.byFunction.get(behindStandIn(fn)));
    const answering = isCopy ? spies.find(spy => spy.isAnswering(code)) : undefined;
    if (answering) return answering.passage;
    // `native(lower.instance)` means that spy, though a later one lies over it.
    if (isHandedOn && spies.some(({ standIn }) => standIn === fn)) return fn;
    const latest = spies.at(-1);
    if (latest && isCopy && isHandedOn) latest.mayBeOwnAnswer = true;
    return latest?.standIn ?? fn;
  });
}

export function latestStandIn(fn: unknown): Function | undefined {
  return ofThisTest(live.byFunction.get(behindStandIn(fn))).at(-1)?.standIn;
}

/** What a spy runs as its original. Spies on one function stack, as patches do. */
export function underneathOf(spy: FunctionSpy): Function {
  const stack = live.byFunction.get(spy.original) ?? [];
  return ofThisTest(stack.slice(0, Math.max(stack.indexOf(spy), 0))).at(-1)?.standIn ?? spy.original;
}

export function fileThatKept(fn: Function): string | undefined {
  return meetingPoint()?.fileThatKept(fn);
}

function ofThisTest(spies: readonly FunctionSpy[] = []): FunctionSpy[] {
  return spies.filter(({ scope }) => !isAnotherTests(scope));
}
