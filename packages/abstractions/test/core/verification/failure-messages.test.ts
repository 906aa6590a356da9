import { describe, expect, test } from 'vitest';
import { fails, failsWith } from '../../../../../conformance-tests/src/support/check.ts';
import { mockSite, mockStore } from '../../../../../conformance-tests/src/support/domain.ts';
import { arg, inOrder, mock } from '../../support/library.ts';

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, index) => from + index);

function listedNumbers({ message }: Error): number[] {
  return [...message.matchAll(/^ {2}(\d+)\. /gm)].map(([, number]) => Number(number));
}

describe('a wrong count', () => {
  test('shows the few calls that match, among many that do not', () => {
    const store = mockStore();
    for (const id of range(1, 15)) store.instance.find(id);
    fails(() => store.verify(s => s.find(15), 2), '  15. find(15)\n       matches');
  });

  test('lists the calls behind several links in the order in which they happened', () => {
    const site = mockSite({ unarranged: 'deep' });
    const { lists } = site.instance;
    lists.get('a').add('first');
    lists.get('b').add('second');
    lists.get('a').add('third');
    const { message } = fails(() => site.verify(s => s.lists.get(arg.any()).add('other')));
    expect(message.match(/\d\. .*/g)).toEqual([
      "1. lists.get('a').add('first')",
      "2. lists.get('b').add('second')",
      "3. lists.get('a').add('third')",
    ]);
  });

  test("does not take a child's method for the mock's own of that name", () => {
    const app = mock<{ close(): void; window(): { close(): void } }>({ name: 'app', unarranged: 'deep' });
    app.instance.window().close();
    failsWith(
      () => app.verify(a => a.close()),
      'Expected app.close() at least once, but it happened 0 times.',
      '',
      'There were no calls to close. What happened on app:',
      '  1. window()',
      '  2. window().close()',
    );
  });

  test('keeps a dot within the name of a member', () => {
    const api = mock<{ 'users.list'(): void }>();
    fails(() => api.verify(a => a['users.list']()), "There were no calls to ['users.list'].");
  });
});

describe('a failure of verifyNth', () => {
  test('says how many calls there were, if there were too few', () => {
    const store = mockStore();
    store.instance.find(1);
    const { expected, actual } = failsWith(
      () => store.verifyNth(2, s => s.find(2)),
      'Expected call 2 of find to be Store.find(2), but there was only 1.',
      '',
      'Calls to find:',
      '  1. find(1)',
    );
    expect([expected, actual]).toEqual(['Store.find(2)', 'no such call']);
  });

  test.each([
    [20, range(15, 24)],
    [-1, range(21, 30)],
  ])('shows the calls around call %i of many', (n, shown) => {
    const store = mockStore();
    for (const id of range(1, 30)) store.instance.find(id);
    expect(listedNumbers(fails(() => store.verifyNth(n, s => s.find(0))))).toEqual(shown);
  });
});

describe('the hint about members that were read and never called', () => {
  const HINT = 'Read as a function and never called:';

  test('names the very method that was expected', () => {
    const store = mockStore();
    expect(store.instance.close).toBeTypeOf('function');
    fails(() => store.verify(s => s.close()), `${HINT} Store.close.`);
  });

  test.each([
    ['abcdefgh', 'm.a, m.b, m.c, m.d, m.e, m.f, m.g, m.h.'],
    ['abcdefghij', 'm.a, m.b, m.c, m.d, m.e, m.f, m.g, m.h, and 2 more.'],
  ])('names up to eight of %s, and counts the rest', (keys, named) => {
    const flags = mock<Record<string, () => void>>({ name: 'm' });
    for (const key of keys) Reflect.get(flags.instance, key);
    fails(() => flags.verify(f => f.save!()), `${HINT} ${named}\n`);
  });

  test("leaves out a real class's unset field, which gave undefined", () => {
    class Session {
      declare user?: string;
      end(): void {}
    }
    const session = mock(Session, { unarranged: 'original' });
    expect(session.instance.user).toBeUndefined();
    expect(fails(() => session.verify(s => s.end())).message).not.toContain(HINT);
  });

  test('covers other mocks since the oldest mock of an inOrder was made', () => {
    const request = mock<{ stale?: string; user?: string }>({ name: 'request' });
    Reflect.get(request.instance, 'stale');
    const older = mockStore();
    Reflect.get(request.instance, 'user');
    const newer = mockStore();
    newer.instance.close();
    older.instance.close();
    fails(
      () => inOrder(() => [older, newer].forEach(store => store.verify(s => s.close()))),
      `${HINT} request.user.`,
    );
  });
});
