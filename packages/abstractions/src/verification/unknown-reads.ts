import { membersUnder } from '../model/children.ts';
import type { Double, Member } from '../model/double.ts';
import type { Key } from '../selection/pattern.ts';
import { plainAndShort } from '../runtime/text.ts';

const MAX_NAMED = 8;

/** A property that nothing has a value for is a truthy function, which often is why the tested code took another way. */
export function unknownReadLines(roots: Iterable<Double>, verifiedKey?: Key): string[] {
  const labels = [...new Set(roots)]
    .flatMap(membersUnder)
    .filter(member => member.key !== verifiedKey && wasOnlyRead(member))
    .map(({ label }) => plainAndShort(label, 80));
  if (labels.length === 0) return [];
  const more = labels.length > MAX_NAMED ? `, and ${labels.length - MAX_NAMED} more` : '';
  return [
    '',
    `Read as a function and never called: ${labels.slice(0, MAX_NAMED).join(', ')}${more}.`,
    "An unknown member is a function, and so truthy. Give a property its value in props, or use unknownMembers: 'absent'.",
  ];
}

/** In a deep mock, a member that was read from is a link. */
function wasOnlyRead({ tentativeReads, child }: Member): boolean {
  const isLink = [...(child?.members.values() ?? [])].some(
    member => member.tentativeReads ?? member.call ?? member.write,
  );
  return !isLink && tentativeReads?.some(({ result }) => typeof result === 'function') === true;
}
