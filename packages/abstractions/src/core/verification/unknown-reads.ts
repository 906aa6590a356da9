import { membersUnder } from '../model/children.ts';
import type { Double, Member } from '../model/double.ts';
import { recentReads } from '../model/recent-reads.ts';
import { formatMember, type Key } from '../selection/pattern.ts';
import { plainAndShort } from '../runtime/text.ts';

const MAX_NAMED = 8;

/** A property that nothing has a value for is a truthy function, which often is why the tested code took another way. */
export function unknownReadLines(roots: Iterable<Double>, verifiedKey?: Key): string[] {
  const doubles = [...new Set(roots)];
  const members = doubles.flatMap(membersUnder);
  const own = new Set(members.map(({ recentRead }) => recentRead));
  const since = Math.min(...doubles.map(({ mock }) => mock.since));
  const labels = [
    ...members.filter(member => member.key !== verifiedKey && wasOnlyRead(member)).map(({ label }) => label),
    // Those of other mocks belong to this test, as far as they came after this mock was made.
    ...recentReads
      .filter(read => !read.isSettled && read.order > since && !own.has(read))
      .map(({ mockName, key }) => mockName + formatMember(key)),
  ].map(label => plainAndShort(label, 80));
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
