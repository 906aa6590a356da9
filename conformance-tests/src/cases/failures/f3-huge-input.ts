import { anyCall, arg, inOrder, mock, mockFunction, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { check, fails, matches, refuses, same } from '../../support/check.ts';
import { mockStore } from '../../support/domain.ts';
import { nested, printed, range, rows } from '../../support/large-values.ts';

export const f3HugeInput: Case[] = rule('F3', {
  'a large value crowds out no small one, wherever it stands'() {
    const chain = range(5000).reduce<object>(next => ({ next }), {});
    for (const large of [rows(400), range(998), rows(5000), Object.fromEntries(rows(999).entries()), chain]) {
      const save = mockFunction();
      const make = (page: number): object => ({ query: { paging: { page, sizes: [10, 20] } } });
      const [first, second, third] = [make(1), make(1), make(1)];
      save.instance(first, large, { large, second }, third);
      for (const options of [first, second, third])
        Object.assign(Reflect.get(options, 'query') as object, { paging: {} });
      save.verify(f => f(make(1), large, { large, second: make(1) }, make(1)), times.once);
    }
  },
  'a thousand values are kept, and a result that rests on others that have changed is refused'() {
    const makers: [(size: number) => object, (value: never) => unknown][] = [
      [range, (list: number[]) => list.fill(-1, -1)],
      [size => new Uint8Array(size), (bytes: Uint8Array) => bytes.fill(1, -1)],
      [size => new Set(range(size)), (set: Set<number>) => set.delete(5) && set.add(-1)],
      [size => new Map(range(Math.ceil(size / 2)).entries()), (map: Map<number, number>) => map.set(5, -1)],
      [size => Object.fromEntries(range(size).entries()), (record: number[]) => (record[5] = -1)],
    ];
    for (const [make, change] of makers) {
      const changed = (size: number): object =>
        ((value: object) => (change(value as never), value))(make(size));
      const [kept, lost] = [mockFunction({ name: 'kept' }), mockFunction({ name: 'lost' })];
      const [small, large] = [make(1000), make(1001)];
      kept.instance(small);
      lost.instance(large);
      lost.verify(f => f(make(1001)), times.once);
      lost.verify(f => f(changed(1001)), times.never);
      change(small as never);
      change(large as never);
      kept.verify(f => f(make(1000)), times.once);
      kept.verify(f => f(changed(1000)), times.never);
      refuses(() => lost.verify(f => f(changed(1001))), 'has changed since the call');
      refuses(() => lost.verify(f => f(make(1001)), times.never), 'has changed since the call');
    }
  },
  'a change deep in what was not kept is noticed, through every matcher'() {
    const save = mockFunction({ name: 'save' });
    const table = { name: 'users', rows: rows(3000).map(row => ({ ...row, table: {} })) };
    for (const row of table.rows) row.table = table;
    save.instance(table);
    table.rows[2999]!.name = 'changed';
    const changed = arg.like({ name: 'changed' });
    const looks = {
      asymmetricMatch: (list: { name: string }[]) => list.some(({ name }) => name === 'changed'),
    };
    for (const wanted of [
      arg.contains(changed),
      arg.not(arg.contains(changed)),
      arg.like({ 2999: changed }),
      looks,
    ])
      refuses(() => save.verify(f => f(arg.like({ rows: wanted })), times.never), 'cannot be told');
    refuses(() => save.calls(f => f(arg.like({ rows: looks }))), 'cannot be told');
  },
  'a result that does not rest on the lost data stands'() {
    const save = mockFunction({ name: 'save' });
    const list = range(2000);
    save.instance(list, 'first');
    save.instance(range(2000), 'first');
    list[1999] = -1;
    const isList = { asymmetricMatch: Array.isArray };
    for (const wanted of [arg.any(), arg.contains(3), arg.like({ length: 2000 }), isList])
      save.verify(f => f(wanted, 'first'), 2);
    save.verify(f => f(arg.same(list), 'first'), times.once);
    save.verify(f => f(range(2000), 'first'));
    for (const wanted of [range(1999), range(2000).with(0, 9), new Set()])
      save.verify(f => f(wanted, 'first'), times.never);
    save.verify(f => f(range(2000), 'other'), times.never);
    fails(() => save.verify(f => f(range(2000), 'first'), 3), 'may match, but has changed since the call');
    refuses(() => save.verify(f => f(range(2000), 'first'), times.once), 'cannot be told');
    refuses(() => inOrder(() => save.verify(f => f(range(2000), 'first'))), 'cannot be told');
  },
  'a link whose arguments are lost is refused too'() {
    const db = mock<{ insert(ids: number[]): { run(): void } }>({ name: 'db', unarranged: 'deep' });
    const ids = range(2000);
    const first = db.instance.insert(ids);
    same(db.instance.insert(ids), first);
    first.run();
    db.verify(d => d.insert(range(2000)).run(), times.once);
    ids[1999] = -1;
    check(db.instance.insert(ids) !== first, 'the changed list is another link');
    refuses(() => db.verify(d => anyCall(d.insert(range(2000)).run), times.never), 'cannot be told');
  },
  'a huge argument does not crowd out its neighbours, and is compared in full'() {
    const store = mockStore();
    const [huge, small] = [range(200_000), { n: 1 }];
    store.instance.log(huge, small);
    small.n = 2;
    store.verify(s => s.log(range(200_000), { n: 1 }));
    fails(() => store.verify(s => s.log(huge.with(-1, 0), { n: 1 })), 'at [199999]: expected 0, got 199999');
  },
  'long values are cut short where they are printed'() {
    check(/^\[0, 1, 2, .*, … \d+ more\]$/.test(printed(range(5000))), 'a list says how much is left out');
    check(
      /^'x{160}'… 4840 more characters$/.test(printed('x'.repeat(5000))),
      'a text says how much is left out',
    );
    check(printed(...range(25)).endsWith('18, 19, … 5 more'), 'arguments say how many are left out');
    same(printed(...range(20)).endsWith('18, 19'), true);
  },
  'a message lists at most ten calls, and stays under 8 kB'() {
    for (const letter of ['x', 'é', '語', '🙂']) {
      const text = letter.repeat(5000);
      const store = mockStore({ name: text });
      for (let index = 0; index < 50; index++)
        store.instance.log({ [text]: text }, [text], `${index}${text}`, Symbol(text));
      const errors = [
        fails(
          () =>
            store.verify(
              s =>
                s.log(
                  text,
                  text,
                  arg.is(() => false, text),
                ),
              1,
              text,
            ),
          'but it happened 0 times',
          '… and 40 more',
        ),
        fails(() => store.verifyNoOtherCalls()),
      ];
      for (const { message } of errors) {
        check(new Blob([message]).size < 8000, 'the message is under 8 kB');
        check((message.match(/^ {2}\d+\. /gm) ?? []).length <= 10, 'at most ten calls are listed');
      }
    }
    const store = mockStore();
    for (const id of range(10)) store.instance.find(id);
    same(fails(() => store.verifyNoOtherCalls()).message.endsWith('10. find(9)'), true);
    store.instance.find(10);
    fails(() => store.verifyNoOtherCalls(), '10. find(9)\n  … and 1 more');
  },
  'data a thousand deep is compared, and deeper data is refused by name'() {
    for (const wrap of [
      (inner: unknown) => ({ inner }),
      (inner: unknown) => [inner],
      (inner: unknown) => new Set([inner]),
      (inner: unknown) => new Map([[1, inner]]),
    ]) {
      matches(nested(1000, 1, wrap), nested(1000, 1, wrap));
      const spy = mockFunction();
      const deep = nested(20_000, 1, wrap);
      spy.instance(deep);
      spy.verify(f => f(deep), times.once);
      refuses(() => spy.verify(f => f(nested(20_000, 1, wrap)), times.never), 'The limit is 1,000 levels');
    }
    const spy = mockFunction();
    spy.instance(nested(1002, 1));
    refuses(() => spy.verify(f => f(nested(1002, 1))), 'too deep to compare');
    spy.clearCalls();
    const sets = (): unknown => nested(5000, 1, inner => new Set([inner, {}]));
    spy.instance(sets());
    refuses(() => spy.verify(f => f(sets())), 'too deep to compare');
  },
  'a large Set of objects is compared in order, and refused by name out of order'() {
    const objects = (): object[] => range(1600).map(id => ({ id }));
    matches(new Set(objects()), new Set(objects()));
    const spy = mockFunction();
    spy.instance(new Set(objects().toReversed()));
    refuses(() => spy.verify(f => f(new Set(objects())), times.never), 'too many objects in another order');
  },
});
