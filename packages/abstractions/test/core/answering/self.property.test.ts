import fc from 'fast-check';
import { expect, test } from 'vitest';
import { settings } from '../../../../../conformance-tests/test/property-settings.ts';
import { mock } from '../../support/library.ts';

const LINKS = ['where', 'limit', 'sort'] as const;
type Link = [(typeof LINKS)[number], number];
type Query = { [Name in Link[0]]: (value: number) => Query } & { alias: string; count(): number; rows(): [] };

const link = fc.tuple(fc.constantFrom(...LINKS), fc.integer({ min: 1, max: 2 }));
const chain = fc.array(link, { minLength: 1, maxLength: 3 });
const along = (query: Query, links: Link[]) => links.reduce((at, [name, value]) => at[name](value), query);

/** What the tested code and the test see of a mock that gives itself, after these chains to `rows` were arranged. */
function observe(arranged: Link[][], used: Link[], verified: Link) {
  const query = mock<Query>({ unarranged: 'self', props: { alias: 'user' } });
  query.when(q => q.count()).returns(7);
  for (const links of arranged) query.when(q => along(q, links).rows()).returns([]);
  const end = along(query.instance, used);
  return {
    answers: [end.count(), end.alias],
    calls: query.calls().map(({ member, args }) => [member, args]),
    ofMember: query.calls(q => along(q, [verified])).length,
    isInChain: query.calls(q => along(q, used).count()).length,
    isAfterLink: query.calls(q => along(q, [verified]).count()).length,
  };
}

test("a chain on a 'self' mock changes nothing that it does not select", () => {
  const oncePerMember = fc.uniqueArray(link, { minLength: 1, selector: ([name]) => name });
  fc.assert(
    fc.property(fc.array(chain, { maxLength: 3 }), oncePerMember, link, (arranged, used, verified) => {
      expect(observe(arranged, used, verified)).toEqual(observe([], used, verified));
    }),
    settings(500),
  );
});
