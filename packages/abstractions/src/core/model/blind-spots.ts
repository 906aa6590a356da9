import { misuse } from '../runtime/errors.ts';
import { isGuarded } from '../runtime/scope.ts';
import { anyCallOf, formatMember, SELF, type Step } from '../selection/pattern.ts';
import { isProbed } from '../third-party/probed-names.ts';
import { blindSpot, CLAIMS, type BlindSpot, type Claim } from './blind-spot.ts';
import { Double, Member, modelOf } from './double.ts';
import { functionsHeldBy } from './held-functions.ts';
import { meaningOf } from './names.ts';

/** The refusal of each result that the mock could not have seen is decided here. */
export function requireSight(spots: readonly BlindSpot[], claim: Claim): void {
  const spot = spots.find(({ spoils, spoilsUnderGuard }) => {
    const weakest = spoilsUnderGuard && isGuarded() ? spoilsUnderGuard : spoils;
    return weakest !== undefined && CLAIMS.indexOf(weakest) <= CLAIMS.indexOf(claim);
  });
  if (spot) throw spot.refusal();
}

/** All the ways in which the mock may have missed what `step` selects, as a link or at the end of a chain. */
export function blindSpotsOf(double: Double, step: Step, place: 'link' | 'end'): BlindSpot[] {
  const member = double.member(step.key);
  const { kind } = step;
  const isEnd = place === 'end';
  const refusals: ((member: Member) => Error)[] = [];
  if (isEnd && member.isRedefined) refusals.push(redefined);
  const meaning = isEnd && kind === 'write' ? undefined : meaningOf(double, step.key);
  if (meaning === 'absent') refusals.push(absent);
  if (isEnd && meaning === 'runtime' && isLeftToRuntime(member)) refusals.push(absentUntilArranged);
  if (wasUsedUnseen(member)) refusals.push(usedUnseen);
  if (isEnd && kind === 'read' && member.isMethod) refusals.push(fetchedOnly);
  if (isEnd && kind === 'call' && functionsHeldBy(member).some(({ fn }) => !modelOf(fn)))
    refusals.push(heldRealFunction);

  const spots = [...(double.real?.patches?.blindSpots(step) ?? [])];
  for (const refusal of refusals) spots.push(blindSpot(() => refusal(member)));
  if (kind === 'call' && member.blindSpots) spots.push(...member.blindSpots.values());
  return spots;
}

/** For a check of the whole mock, which is about the members that it can watch at all. */
export function blindSpotsOfMock(root: Double): BlindSpot[] {
  return [...new Set([SELF, ...root.members.keys()])]
    .flatMap(key => blindSpotsOf(root, anyCallOf(key), 'link'))
    .filter(({ spoils }) => spoils !== 'some');
}

/** For a failure, which calls that went past the mock may explain. */
export function blindSpotLines(spots: readonly BlindSpot[]): string[] {
  const noted = spots.flatMap(({ note }) => note ?? []);
  const remedies = new Set(noted.map(({ remedy }) => remedy));
  return noted.length === 0 ? [] : ['', ...noted.map(({ problem }) => problem), ...remedies];
}

/** A child may be no function at all to the tested code, so a function's names on it count only once they were used. */
function isLeftToRuntime({ double, key, call }: Member): boolean {
  return (isProbed(key) || !double.origin) && !call?.spy;
}

function wasUsedUnseen({ double, key }: Member): boolean {
  const holder = double.origin && !double.origin.args ? double.origin.member : double.members.get(SELF);
  return key !== SELF && holder?.unseenUses?.has(key) === true;
}

export function redefined({ label }: Member): Error {
  return misuse(
    `${label} was redefined on the double, so the mock no longer handles it.`,
    "Do not use Object.defineProperty or an engine's spyOn on a double. Use when(...), or native(...).",
  );
}

/** `service.close?.()` does nothing on a double without `close`, so no verification can tell whether it was tried. */
function absent({ label, double }: Member): Error {
  return misuse(
    `${label} is absent from the double, under unknownMembers: '${double.mock.unknownMembers}', so its use cannot have been seen.`,
    'Arrange it with when(...) or byDefault before the tested code runs.',
  );
}

function absentUntilArranged({ label }: Member): Error {
  return misuse(
    `${label} is absent from the double until it is arranged, so its use cannot have been seen.`,
    'Arrange it with when(...) before the tested code runs.',
  );
}

export function usedUnseen({ label }: { readonly label: string }): Error {
  return misuse(
    `${label} was used where the mock could not see it: as something that every function has, or from inside a real object.`,
    'Arrange it with when(...) before the tested code runs. For calls inside a real object, use spyOn on that object.',
  );
}

function fetchedOnly({ label, key }: Member): Error {
  return misuse(
    `The selector reads ${label}, which is a method, without calling it.`,
    `Select a call: m => m${formatMember(key)}(…), or m => anyCall(m${formatMember(key)}) for any arguments.`,
  );
}

function heldRealFunction({ label }: Member): Error {
  return misuse(
    `${label} held a real function, so the mock cannot see its calls.`,
    "Arrange it as a method, with when(m => m.name(…)), or let the property hold a mockFunction's instance.",
  );
}
