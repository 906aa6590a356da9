import type { ClassOf, Constructor } from '../../contracts/functions.ts';
import type { Mock, MockOptions } from '../../contracts/mock.ts';
import { MockCore } from '../../core/mock/core.ts';
import { prototypeOfClass } from '../../core/mock/create.ts';
import { MockHandle } from '../../core/mock/handle.ts';
import { checkOptions, type Options } from '../../core/mock/options.ts';
import { isDouble, modelOf } from '../../core/model/double.ts';
import type { Mode } from '../../core/model/mock-state.ts';
import { isClassPrototype, ownValue } from '../../core/runtime/builtins.ts';
import { misuse } from '../../core/runtime/errors.ts';
import type { Key } from '../../core/selection/pattern.ts';
import { format, nameOf } from '../../core/values/format.ts';
import { typeOf } from '../../core/values/value-type.ts';
import { startWaiting, stopWaiting, type Interception } from './construction.ts';
import { isEnvironment } from './members.ts';
import { PatchSet } from './patch-set.ts';
import { requireTarget } from './refusals.ts';
import { requireTransform } from './set-up.ts';

/** The name of a member of `T`, or of one that every object has. */
type MemberOf<T> = keyof T | 'toString' | 'valueOf';

/** Settings of `allInstances`. */
export interface AllInstancesOptions<T> extends MockOptions<T> {
  /** Future instances skip the constructor. It needs the source transform. */
  readonly skipConstructor?: boolean | undefined;
}

/**
 * Patches every method and accessor of a real object in place, or the statics of a class. What is not
 * arranged runs the original.
 *
 * @example using output = spyOn(console, { unarranged: 'ignore' });
 */
export function spyOn<T extends object>(target: T, options?: MockOptions<NoInfer<T>>): Mock<T>;
/**
 * Patches these members of a real object in place, and no others. What is not arranged runs the original.
 *
 * @example using clock = spyOn(Date, 'now'); clock.when(d => d.now()).returns(0);
 */
export function spyOn<T extends object>(
  target: T,
  members: NoInfer<MemberOf<T> | readonly MemberOf<T>[]>,
  options?: MockOptions<NoInfer<T>>,
): Mock<T>;
export function spyOn(target: unknown, second?: unknown, third?: unknown): Mock<object> {
  requireReal(target);
  const members = isKey(second) || Array.isArray(second) || third !== undefined ? toKeys(second) : undefined;
  return patchObject(target, { members }, checkOptions(members ? third : second, 'spyOn'), 'original');
}

export function requireReal(target: unknown): asserts target is object {
  requireTarget(target);
  const model = modelOf(target);
  if (!isDouble(model)) return;
  throw misuse(
    `spyOn was given ${model.label}, which is already a double.`,
    'Arrange and verify it through its own mock.',
  );
}

export function patchObject<T>(
  target: object,
  which: { readonly members: Key[] | undefined; readonly hasOnlyMethods?: boolean },
  options: Options,
  mode: Mode,
): Mock<T> {
  const patches = new PatchSet(target, { ...which, isShared: isClassPrototype(target) });
  return new MockHandle<T>(patch(patches, options, nameFor(target), mode));
}

export function isKey(value: unknown): value is PropertyKey {
  return typeof value === 'string' || typeof value === 'symbol' || typeof value === 'number';
}

function toKeys(members: unknown): Key[] {
  const list: unknown[] = Array.isArray(members) ? members : [members];
  if (list.length > 0 && list.every(isKey))
    return [...new Set(list.map(key => (typeof key === 'number' ? String(key) : key)))];
  throw misuse(
    `spyOn needs the name of a member, or a list of them, but got ${format(members, 80)}.`,
    "Write spyOn(object, 'save'), spyOn(object, ['load', 'save']), or spyOn(object) for all its methods.",
  );
}

/**
 * Patches every instance of a class, past and future. What is not arranged is ignored.
 *
 * @example allInstances(Mailer).when(m => m.send(arg.any())).resolves();
 */
export function allInstances<T>(type: Constructor<T>, options?: AllInstancesOptions<NoInfer<T>>): Mock<T>;
/** The same, for a class whose constructor is private. */
export function allInstances<T>(type: ClassOf<T>, options?: AllInstancesOptions<NoInfer<T>>): Mock<T>;
export function allInstances<T>(type: Function, options?: AllInstancesOptions<T>): Mock<T> {
  const prototype = prototypeOfClass(type, 'allInstances');
  const checked = checkOptions(options, 'allInstances', ['skipConstructor']);
  const skipsConstructor = Boolean(options?.skipConstructor);
  if (skipsConstructor) requireTransform('skipConstructor');

  const patches = new PatchSet(prototype, { isShared: true, skipsConstructor });
  const core = patch(patches, checked, nameOf(type) || 'mock');
  const construct = (): object => Object.create(prototype) as object;
  core.instance = construct();
  if (skipsConstructor) {
    const interception: Interception = { type, isStanding: true, construct };
    startWaiting(interception);
    patches.onRestore = () => stopWaiting(interception);
  }
  return new MockHandle<T>(core);
}

function patch(patches: PatchSet, options: Options, name: string, mode?: Mode): MockCore {
  const core = new MockCore(options, name, patches, mode);
  patches.install(core.double, Reflect.ownKeys(options.props ?? {}), () => core.storeProps());
  core.restorable = patches;
  return core;
}

function nameFor(target: object): string {
  if (typeof target === 'function') return nameOf(target) || 'function';
  if (target === globalThis) return 'globalThis';
  if (isEnvironment(target)) return 'process.env';
  if (isClassPrototype(target)) return `${nameOf(target.constructor)}.prototype`;
  const tag = ownValue(target, Symbol.toStringTag);
  if (typeof tag === 'string') return tag;
  const { kind, name } = typeOf(target);
  return kind === 'record' ? 'object' : name;
}
