import { isObject } from '../../core/runtime/builtins.ts';
import { misuse } from '../../core/runtime/errors.ts';
import type { Key } from '../../core/selection/pattern.ts';
import { format } from '../../core/values/format.ts';
import { isModule } from './members.ts';

/** Makes the error for the member with this label. */
export type Refusal = (label: string) => Error;

function refusal(problem: string, remedy: string): Refusal {
  return label => misuse(`${label} ${problem}`, remedy);
}

const INJECT = 'Hand the tested code a mock instead, or wrap this in an object of your own and patch that.';

/** Names the cause for which `target` does not take a patch at `key`. */
export function cannotPatch(label: string, target: object, key: Key): Error {
  if (isModule(target)) {
    return misuse(
      `${label} cannot be patched: it is an export of an ES module, and those are read-only.`,
      "Use spyOnModule for its functions and nextInstance for its classes, patch an object that it exports, or use your runner's module mocking.",
    );
  }
  return misuse(`${label} cannot be patched: ${causeOf(target, key)}.`, INJECT);
}

function causeOf(target: object, key: Key): string {
  if (Object.isFrozen(target)) return 'its object is frozen';
  const own = Reflect.getOwnPropertyDescriptor(target, key);
  if (own && !own.configurable) return 'the property is not configurable';
  return Object.isExtensible(target)
    ? 'its object refuses the change'
    : 'its object is sealed, and takes no new property';
}

export function requireTarget(target: unknown): asserts target is object {
  if (isObject(target)) return;
  throw misuse(
    `spyOn needs an object or a class, but got ${target === null ? 'null' : typeof target}.`,
    "Pass the object that has the member, and then its name: spyOn(Date, 'now').",
  );
}

export const notOnPrototype: Refusal = refusal(
  'is not on the prototype. A field or an arrow function is set by the constructor, where no patch reaches it.',
  'Use spyOn on the instance, nextInstance, or allInstances with { skipConstructor: true }.',
);

export const heldByInstances: Refusal = refusal(
  'cannot be counted on all instances: its class gives each one its own, whose calls may go past the prototype.',
  'Use spyOn on the instance, nextInstance, or allInstances with { skipConstructor: true }.',
);

export const patchedByAnotherTest: Refusal = refusal(
  'is already patched by another isolated test that is still running.',
  'A patch is seen by every test, so run these tests one after the other. If that test timed out, call restoreAll() after each test.',
);

export const coveredByLaterMock: Refusal = refusal(
  'cannot become a property of this mock, because a later mock has patched it too.',
  'Arrange it on the later mock, or restore that one first.',
);

export const notWatched: Refusal = refusal(
  'was not patched, so the mock cannot have seen its use. Data properties and classes are patched only once they are arranged.',
  'Arrange it before the tested code runs. To keep its behaviour, use when(...).callsOriginal().',
);

export const replacedSincePatched: Refusal = refusal(
  'was replaced after it was patched, so the mock may have missed its use.',
  'Call spyOn after whatever replaces it, such as fake timers or another spy.',
);

export const takenByLaterSpy: Refusal = refusal(
  'cannot be counted: a later spy on the same method answered a call, which this one never saw.',
  'Arrange and verify on one spy. mockOf(object.method) gives the latest.',
);

export const alreadyRestored: Refusal = refusal(
  'cannot be arranged: its mock is already restored.',
  'Make a new one with spyOn or allInstances.',
);

export const cannotRestore: Refusal = refusal(
  'cannot be restored, because its object was frozen or sealed while it was patched. It behaves like the original from now on.',
  'Restore the mock before the object is frozen, or hand the tested code a mock instead.',
);

export const noSuchMember: Refusal = refusal(
  'cannot be patched: its object has no such member.',
  'Check the name. To add a member that this runtime lacks, also list it in props, with the value undefined.',
);

export function notNamed(label: string, members: readonly Key[]): Error {
  return misuse(
    `${label} is not among the members that were named for spyOn, so it is not patched.`,
    `Name it too: spyOn(object, ${format(members, 200)}).`,
  );
}

const ONLY_VALUES = 'its object holds only plain values, and does not let the mock see a read or a write';

export const onlyOneValue: Refusal = refusal(
  `can only be given one fixed value: ${ONLY_VALUES}.`,
  'Arrange its read with returns(value), with no second answer, limit or effect. Arrange it again to change it.',
);

export const usesNotSeen: Refusal = refusal(
  `cannot be verified: ${ONLY_VALUES}.`,
  'Check its value, or what the tested code did with it.',
);

export function writesNotSeen(label: string, taker: string): Error {
  return misuse(
    `A write to ${label} cannot be verified: ${taker} takes it past any patch.`,
    'Check its value.',
  );
}

export function valueNotTaken(label: string, value: unknown): Error {
  return misuse(
    `${label} cannot be set to ${format(value, 80)}: its object would keep something else, or a later mock has set it too.`,
    'Give it a text, or undefined to take it away, on the latest mock of the object.',
  );
}

export const callsNotSeen: Refusal = refusal(
  'is a function, and spyOn sees only its members, so a call of the function itself would go unnoticed.',
  "Name the members, as in spyOn(client, ['get', 'post']), and give the function its own spy with spyOnFunction(client).",
);
