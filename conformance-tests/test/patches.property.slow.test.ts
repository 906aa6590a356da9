import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import {
  allInstances,
  anyCall,
  isolated,
  MockUsageError,
  restoreAll,
  spyOn,
  UnexpectedCallError,
  VerificationError,
  type Adapter,
  type Mock,
} from '@semantic-mocking/abstractions';
import fc, { type Arbitrary } from 'fast-check';
import { expect, test } from 'vitest';
import { engines } from './engines.ts';
import { settings, UNTIMED } from './property-settings.ts';
import { releasing } from './release.ts';

const { constant, constantFrom, record } = fc;
type Generated<A> = A extends Arbitrary<infer Value> ? Value : never;
type Members = Record<PropertyKey, unknown>;

function createTargets() {
  class Base {}
  class Derived extends Base {}
  const parent = {};
  return {
    Base,
    Derived,
    basePrototype: Base.prototype,
    derivedPrototype: Derived.prototype,
    instance: new Derived(),
    parent,
    child: Object.create(parent) as object,
  };
}
type Targets = ReturnType<typeof createTargets>;

const DESCRIPTORS = {
  method: (writable: boolean) => ({ value: () => 'real', writable }),
  asyncMethod: (writable: boolean) => ({ value: async () => Promise.resolve('real'), writable }),
  class: (writable: boolean) => ({ value: class {}, writable }),
  data: (writable: boolean) => ({ value: 1, writable }),
  getter: () => ({ get: () => 1 }),
  getterOfFunction: () => ({ get: () => () => 'real' }),
  setter: () => ({ set() {} }),
  accessor: () => ({ get: () => 1, set() {} }),
};

const keysOf = <T extends object>(object: T) => constantFrom(...(Object.keys(object) as (keyof T)[]));
const mostly = constantFrom(true, true, true, false);
const target = keysOf(createTargets());
const key = constantFrom<PropertyKey>('a', 'a', 'b', 'toString', 0, Symbol('key'));
const member = record({
  target,
  key,
  kind: keysOf(DESCRIPTORS),
  writable: mostly,
  configurable: mostly,
  enumerable: fc.boolean(),
});

const patchOptions = {
  unarranged: constantFrom(undefined, 'ignore', 'throw', 'deep', 'original'),
  props: fc.array(key, { maxLength: 2 }),
};
/** Picks one of the mocks or scopes that exist when the step is taken. */
const pick = fc.nat(9);
const action = fc.oneof(
  { weight: 4, arbitrary: record({ do: constant('spyOn'), target, ...patchOptions }) },
  {
    weight: 2,
    arbitrary: record({
      do: constant('allInstances'),
      type: constantFrom('Base', 'Derived'),
      ...patchOptions,
    }),
  },
  {
    weight: 6,
    arbitrary: record({
      do: constant('arrange'),
      pick,
      key,
      selects: constantFrom('call', 'read', 'write', 'chain'),
      answer: constantFrom('returns', 'throws', 'callsOriginal'),
    }),
  },
  { weight: 4, arbitrary: record({ do: constantFrom('use', 'write'), target, key }) },
  { weight: 3, arbitrary: record({ do: constantFrom('restore', 'restore', 'reset'), pick }) },
  record({ do: constant('restoreAll') }),
);
const step = fc.oneof(
  { weight: 6, arbitrary: action },
  record({
    do: constantFrom('isolate', 'openScope'),
    actions: fc.array(action, { maxLength: 6 }),
    throws: fc.boolean(),
  }),
  record({ do: constant('closeScope'), pick }),
);
const programs = record({
  members: fc.uniqueArray(member, {
    maxLength: 16,
    size: 'max',
    selector: ({ target, key }) => target + String(key),
  }),
  steps: fc.array(step, { maxLength: 25, size: 'max' }),
  /** The order in which the mocks are restored at the end, or none for `restoreAll`. */
  ending: fc.option(fc.array(pick, { minLength: 1 })),
});

class Thrown extends Error {}

/** A refusal or an arranged throw may end a step, and must leave nothing half-patched. Other errors are faults. */
function tolerate(error: unknown) {
  // A program calls every function that it finds, a class too.
  if (error instanceof TypeError && error.message.startsWith('Class constructor')) return;
  if (![Thrown, MockUsageError, UnexpectedCallError, VerificationError].some(type => error instanceof type))
    throw error;
}

function attempt(action: () => unknown) {
  try {
    action();
  } catch (error) {
    tolerate(error);
  }
}

/** Functions are compared by identity, and keys in their order. */
function stateOf(targets: Targets) {
  return Object.entries(targets).map(([name, object]) => ({
    name,
    members: Reflect.ownKeys(object).flatMap(key =>
      Object.entries(Object.getOwnPropertyDescriptor(object, key)!).map(([field, value]) => [
        key,
        field,
        idOf(value),
      ]),
    ),
    prototype: idOf(Object.getPrototypeOf(object)),
    isExtensible: Object.isExtensible(object),
  }));
}

const ids = new WeakMap<object, symbol>();
function idOf(value: unknown) {
  if (Object(value) !== value) return value;
  if (!ids.has(value as object)) ids.set(value as object, Symbol(typeof value));
  return ids.get(value as object);
}

function findsSetter(object: object | null, key: PropertyKey): boolean {
  if (!object) return false;
  const own = Object.getOwnPropertyDescriptor(object, key);
  return own ? own.set !== undefined : findsSetter(Object.getPrototypeOf(object), key);
}

function selectorOf(
  selects: 'call' | 'read' | 'write' | 'chain',
  key: PropertyKey,
): (members: Members) => unknown {
  return {
    call: (members: Members) => anyCall(members[key] as () => unknown),
    read: (members: Members) => members[key],
    write: (members: Members) => (members[key] = 2),
    chain: (members: Members) => (members[key] as { link(): unknown }).link(),
  }[selects];
}

/** Runs a program, checks that it left no trace, and tells whether it ever changed a target. */
async function run({ members, steps, ending }: Generated<typeof programs>, adapter: Adapter) {
  const targets = createTargets();
  for (const { target, key, kind, writable, configurable, enumerable } of members)
    Object.defineProperty(targets[target], key, { ...DESCRIPTORS[kind](writable), configurable, enumerable });
  const start = stateOf(targets);
  // Any other write is the test's own change to the object, which no restore has to undo.
  const writable = new Set(
    members.flatMap(({ key }) =>
      Object.entries(targets).flatMap(([name, object]) =>
        findsSetter(object, key) ? [name + String(key)] : [],
      ),
    ),
  );
  const mocks: Mock<Members>[] = [];
  const unscoped: Mock<Members>[] = [];
  const scopes: (() => Promise<void>)[] = [];
  let hasPatched = false;

  function act(step: Generated<typeof action>): unknown {
    if (step.do === 'restoreAll') return restoreAll();
    if ('props' in step) {
      const props = Object.fromEntries(step.props.map(key => [key, 'prop']));
      const options = { adapter, unarranged: step.unarranged, props };
      const made =
        step.do === 'spyOn'
          ? spyOn(targets[step.target], options)
          : allInstances(targets[step.type], options);
      return mocks.push(made as Mock<Members>);
    }
    if ('target' in step) {
      const object = targets[step.target];
      if (step.do === 'write')
        return writable.has(step.target + String(step.key)) && Reflect.set(object, step.key, 2);
      const value: unknown = Reflect.get(object, step.key);
      return typeof value === 'function' && Reflect.apply(value, object, []);
    }
    const mock = mocks[step.pick % mocks.length];
    if (step.do !== 'arrange') return mock?.[step.do]();
    return mock?.when(selectorOf(step.selects, step.key))[step.answer](new Thrown());
  }

  function take(...actions: Generated<typeof action>[]) {
    for (const step of actions) attempt(() => act(step));
    hasPatched ||= !isDeepStrictEqual(stateOf(targets), start);
  }

  for (const step of steps) {
    if (step.do === 'closeScope') await scopes.splice(step.pick % scopes.length, 1)[0]?.();
    else if (!('actions' in step)) {
      const before = mocks.length;
      take(step);
      unscoped.push(...mocks.slice(before));
    } else {
      const end = () => {
        if (step.throws) throw new Thrown();
      };
      if (step.do === 'isolate') attempt(isolated(() => (take(...step.actions), end())));
      else {
        let close!: () => void;
        const closed = new Promise<void>(resolve => (close = resolve));
        const ended = isolated(() => (take(...step.actions), closed.then(end)))();
        scopes.push(() => (close(), ended.catch(tolerate)));
      }
    }
  }

  for (const close of scopes) await close();
  if (!ending) restoreAll();
  // The scopes have restored their own mocks, so only the others are restored here.
  for (let turn = 0; ending && unscoped.length > 0; turn++)
    unscoped.splice(ending[turn % ending.length]! % unscoped.length, 1)[0]!.restore();
  assert.deepEqual(stateOf(targets), start);
  return hasPatched;
}

test.for(engines)(
  '$adapter.name: patches leave every descriptor and key as it was',
  UNTIMED,
  async engine => {
    const patched: boolean[] = [];
    const leavesNoTrace = fc.asyncProperty(programs, program =>
      releasing(
        engine.adapter,
        async adapter => void patched.push(await run(program, adapter).finally(restoreAll)),
      ),
    );
    await fc.assert(leavesNoTrace, settings(200));
    expect(patched).toContain(true);
  },
);
