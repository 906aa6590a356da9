import { expect, test, vi } from 'vitest';
import { matchArguments } from '../../../src/core/matching/arguments.ts';
import { arg, mock, type Mock } from '../../support/library.ts';

vi.mock('../../../src/core/matching/arguments.ts', { spy: true });

interface Table {
  get(...args: unknown[]): unknown;
  row(...args: unknown[]): Table;
}

const USES: Record<
  string,
  [arrange: (table: Mock<Table>, id: number) => unknown, call: (t: Table) => unknown]
> = {
  'its first argument': [(table, id) => table.when(t => t.get(id, arg.any())).returns(id), t => t.get(5, {})],
  'its second argument': [(table, id) => table.when(t => t.get('a', id)).returns(id), t => t.get('a', 5)],
  'a queue': [
    (table, id) =>
      table
        .when(t => t.get(id))
        .returns(id)
        .queued(),
    t => t.get(5),
  ],
  'a link': [(table, id) => table.when(t => t.row(id).get()).returns(id), t => t.row(5).get()],
};

test.each(Object.entries(USES))(
  'a call compares no more among many arrangements, by %s',
  (_, [arrange, call]) => {
    const comparisonsAmong = (count: number) => {
      const table = mock<Table>();
      for (let id = 0; id < count; id++) arrange(table, id);
      vi.mocked(matchArguments).mockClear();
      expect(call(table.instance)).toBe(5);
      return vi.mocked(matchArguments).mock.calls.length;
    };
    expect(comparisonsAmong(20)).toBeGreaterThan(0);
    expect(comparisonsAmong(2000)).toBe(comparisonsAmong(20));
  },
);

test('an object in a selector that changes after the arrangement matches as it is at the call', () => {
  const table = mock<Table>();
  const rows = Array.from({ length: 20 }, (_, id) => ({ id }));
  rows.forEach((row, id) => table.when(t => t.get(row)).returns(id));
  expect(table.instance.get({ id: 3 })).toBe(3);
  rows[3]!.id = 99;
  expect([table.instance.get({ id: 99 }), table.instance.get({ id: 3 })]).toEqual([3, undefined]);
});
