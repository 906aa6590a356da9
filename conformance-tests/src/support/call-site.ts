import { restoreAll } from '@semantic-mocking/abstractions';

// Imitates `@semantic-mocking/intercept`, so that the suite needs no transform. That package tests the real one.
const globals = globalThis as {
  __semanticMockingIntercept?: boolean | undefined;
  __semanticMockingNew?: <Type>(callee: Type) => Type;
};

/** What a transformed `new Type(…)` constructs. */
export function intercepted<Type>(callee: Type): Type {
  return globals.__semanticMockingNew?.(callee) ?? callee;
}

export async function withTransform(isOn: boolean, body: () => unknown): Promise<void> {
  const before = Object.getOwnPropertyDescriptor(globals, '__semanticMockingIntercept');
  Object.defineProperty(globals, '__semanticMockingIntercept', { value: isOn, configurable: true });
  try {
    await body();
  } finally {
    restoreAll();
    delete globals.__semanticMockingIntercept;
    if (before) Object.defineProperty(globals, '__semanticMockingIntercept', before);
  }
}

export function isSomethingPending(): boolean {
  return '__semanticMockingNew' in globals;
}

interface Use {
  /** The name is a test's own, as `real` is in `const real = rate`. */
  isCopy?: boolean;
  isHandedOn?: boolean;
}

/** What the option `functions` does at a use of a function, and at the start of a top-level one. */
interface FunctionMeetingPoint {
  spies?:
    | {
        concern(value: unknown): boolean;
        standInFor<Fn>(fn: Fn, use?: Use): Fn;
        watch(id: string): boolean;
        noteEntry(id: string): void;
      }
    | undefined;
  fileThatKept(fn: object): string | undefined;
}

const FUNCTIONS = '__semanticMockingFunctions';
const keptCopies = new WeakMap<object, string>();
const meetingPoint = (): FunctionMeetingPoint | undefined =>
  Reflect.get(globalThis, FUNCTIONS) as FunctionMeetingPoint | undefined;

/** What a transformed file gets where it names `fn`. */
export function used<Fn>(fn: Fn, use?: Use): Fn {
  const spies = meetingPoint()?.spies;
  return spies?.concern(fn) ? spies.standInFor(fn, use) : fn;
}

export function keptAtLoad<Fn extends object>(fn: Fn, file: string): Fn {
  keptCopies.set(fn, file);
  return fn;
}

/** The core finds the id in a function's text, so a case calls `entries.__semanticMockingUseEntry?.("id")` itself. */
export const entries: { __semanticMockingUseEntry?(id: string): void } = {
  __semanticMockingUseEntry(id) {
    const spies = meetingPoint()?.spies;
    if (spies?.watch(id)) spies.noteEntry(id);
  },
};

export function areFunctionsSpiedOn(): boolean {
  return meetingPoint()?.spies !== undefined;
}

export async function withFunctions(isOn: boolean, body: () => unknown): Promise<void> {
  const before = Object.getOwnPropertyDescriptor(globalThis, FUNCTIONS);
  const value = isOn ? { fileThatKept: (fn: object) => keptCopies.get(fn) } : undefined;
  Object.defineProperty(globalThis, FUNCTIONS, { value, configurable: true });
  try {
    await body();
  } finally {
    restoreAll();
    Reflect.deleteProperty(globalThis, FUNCTIONS);
    if (before) Object.defineProperty(globalThis, FUNCTIONS, before);
  }
}

interface Fault {
  problem: string;
  remedy: string;
}

/** What the transform says of a wrong set-up: of the whole, and for one function. */
export function withSetUp(
  setUp: { fault(): Fault | undefined; faultFor?(fn: unknown): Fault | undefined },
  body: () => void,
): void {
  const name = '__semanticMockingSetUp';
  const before = Object.getOwnPropertyDescriptor(globalThis, name);
  Object.defineProperty(globalThis, name, { value: setUp, configurable: true });
  try {
    body();
  } finally {
    Reflect.deleteProperty(globalThis, name);
    if (before) Object.defineProperty(globalThis, name, before);
  }
}
