import {
  anyCall,
  arg,
  mock,
  mockFunction,
  MockUsageError,
  spyOn,
  VerificationError,
  type Mock,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught, rejection } from '../../support/caught.ts';
import { equal, isError, same, untyped } from '../../support/check.ts';

interface Note {
  id?: number;
  text: string;
}

class Missing extends Error {}

class Notes {
  readonly #notes: Note[] = [];
  prefix = '';
  get count(): number {
    return this.#notes.length;
  }
  add(note: Note): Promise<Note> {
    const stored = { id: 100 + this.count, text: this.prefix + note.text };
    return Promise.resolve((this.#notes[this.count] = stored));
  }
  list(): Note[] {
    return [...this.#notes];
  }
  find(text: string): Note | undefined {
    return this.#notes.find(note => note.text === text);
  }
  remove(_id: number): Promise<void> {
    return Promise.reject(new Missing('There is no such note.'));
  }
  folder(name: string): { path(): string } {
    return { path: () => `/${name}` };
  }
  sorted(): this {
    return this;
  }
}

async function differs(verifying: Promise<void>, ...parts: string[]): Promise<VerificationError> {
  return isError(await rejection(verifying), VerificationError, ...parts);
}

/** A mock on which `use` has run, after `arrange`. */
async function used(
  arrange: (notes: Mock<Notes>) => unknown,
  use: (notes: Notes) => unknown,
): Promise<Mock<Notes>> {
  const notes = mock(Notes);
  arrange(notes);
  try {
    await use(notes.instance);
  } catch {
    // The tested code may handle a failure.
  }
  return notes;
}

export const v6AgainstReal: Case[] = rule('V6', {
  async 'the recorded calls, writes and reads are made again in order, apart from ignored fields'() {
    const notes = mock(Notes);
    notes.when(n => n.find('>a')).returns(undefined, { id: 1, text: '>a' });
    notes.when(n => n.add({ text: 'a' })).resolves({ id: 1, text: '>a' });
    notes.when(n => n.count).returns(1);
    notes.instance.prefix = '>';
    notes.instance.find('>a');
    await notes.instance.add({ text: 'a' });
    equal([notes.instance.find('>a')?.id, notes.instance.count], [1, 1]);

    const real = new Notes();
    await notes.verifyAgainst(real, { ignore: ['id'] });
    equal([real.list(), notes.calls().length], [[{ id: 100, text: '>a' }], 4]);
    const error = await differs(notes.verifyAgainst(new Notes()));
    same(
      error.message,
      [
        'Expected the real Notes to answer as its mock did, but it differs at call 3 of 5.',
        '',
        "Notes.add({ text: 'a' })",
        "  the mock resolved to { id: 1, text: '>a' }",
        "  the real one resolved to { id: 100, text: '>a' }",
        '  the answer, at id: expected 1, got 100',
      ].join('\n'),
    );
  },
  async 'another value, a throw for a rejection, a promise for a value and another class of error all fail'() {
    const remove = (notes: Notes): unknown => notes.remove(1);
    const whenRemoving = (notes: Mock<Notes>) => notes.when(n => n.remove(1));
    await (
      await used(n => whenRemoving(n).rejects(new Missing('Other words.')), remove)
    ).verifyAgainst(new Notes());
    const rows: [Mock<Notes>, ...string[]][] = [
      [
        await used(
          n => n.when(m => m.find('a')).returns(untyped(null)),
          n => n.find('a'),
        ),
        'returned null',
        'returned undefined',
      ],
      [
        await used(n => whenRemoving(n).throws(new Missing()), remove),
        'the mock threw',
        'the real one rejected with',
      ],
      [await used(n => whenRemoving(n).rejects(new Error()), remove), 'the errors are of different classes'],
      [await used(n => whenRemoving(n).resolves(), remove), 'the mock resolved to undefined'],
      [
        await used(
          () => {},
          n => n.add({ text: 'a' }),
        ),
        'the mock returned undefined',
        'the real one resolved to',
      ],
      [
        await used(
          n => n.when(m => m.list()).resolves(untyped([])),
          n => n.list(),
        ),
        'the real one returned []',
      ],
      [
        await used(
          n => n.when(m => m.count).returns(2),
          n => [n.count, n.find('a')],
        ),
        'Notes.count\n  the mock returned 2',
      ],
    ];
    for (const [notes, ...parts] of rows) await differs(notes.verifyAgainst(new Notes()), ...parts);
    await differs(rows[0]![0].verifyAgainst(untyped({})), 'has undefined where the mock has a method');
  },
  async 'arguments and answers count as they were'() {
    const notes = mock(Notes);
    const [draft, kept] = [{ text: 'a' }, [] as Note[]];
    notes.when(n => n.list()).returns(kept);
    notes.when(n => anyCall(n.add)).calls(async ({ text }) => Promise.resolve({ text }));
    notes.instance.list();
    kept.push(await notes.instance.add(draft));
    notes.instance.list();
    draft.text = 'changed';
    await notes.verifyAgainst(new Notes(), { ignore: ['id'] });

    const lying = mock(Notes);
    lying.when(n => n.list()).returns([{ text: 'made up' }]);
    lying.instance.list().pop();
    await differs(lying.verifyAgainst(new Notes()), 'made up');
  },
  async 'chains go on with what the real one gave, and a mock function is checked against a function'() {
    for (const path of ['/a', '/wrong']) {
      const notes = mock(Notes, { unarranged: 'self' });
      notes.when(n => n.folder(arg.any()).path()).returns(path);
      notes.instance.sorted().folder('a').path();
      if (path === '/a') await notes.verifyAgainst(new Notes());
      else await differs(notes.verifyAgainst(new Notes()), "Notes.folder('a').path()");
    }
    const fluent = mock(Notes, { unarranged: 'self' });
    fluent.instance.list();
    await differs(fluent.verifyAgainst(new Notes()), 'the mock gave itself');

    const twice = mockFunction<(n: number) => number>();
    twice.when(f => f(2)).returns(4);
    twice.instance(2);
    await twice.verifyAgainst(n => n * 2);
    await differs(
      twice.verifyAgainst(n => n * 3),
      'returned 6',
    );
  },
  async "an error's code counts, and a missing method is no error of the real one's"() {
    const failing = (code?: string) => (): never => {
      throw Object.assign(new TypeError('failed'), { code });
    };
    for (const code of ['ENOENT', undefined]) {
      const file = mock<{ read(): void }>();
      file.when(f => f.read()).calls(failing(code));
      caught(() => file.instance.read());
      await file.verifyAgainst({ read: failing('ENOENT') });
      await differs(file.verifyAgainst(untyped({})), 'where the mock has a method');
      if (code) await differs(file.verifyAgainst({ read: failing('EACCES') }), 'different codes');
    }
  },
  async 'a callback that the mock ran does not run again, and what it was passed is compared'() {
    class Ids {
      readonly #ids = new Set<string>();
      add(id: string): boolean {
        return !this.#ids.has(id) && this.#ids.add(id).size > 0;
      }
      async transaction<Result>(work: (ids: Ids) => Result): Promise<Result> {
        return Promise.resolve(work(this));
      }
      count(done: (error: Error | null, count: number) => void): void {
        setTimeout(() => done(null, this.#ids.size));
      }
    }
    for (const [isAdded, count, part] of [
      [true, 1],
      [false, 1, "Ids.add('a')"],
      [true, 2, 'the real one called back with [null, 1]'],
    ] as const) {
      const ids = mock(Ids);
      let runs = 0;
      ids.when(i => anyCall(i.transaction)).returnsCallback(ids.instance);
      ids.when(i => i.add('a')).returns(isAdded);
      ids.when(i => anyCall(i.count)).callsBack(null, count);
      await ids.instance.transaction(inner => (runs++, inner.add('a')));
      ids.instance.count(() => runs++);
      await (part ? differs(ids.verifyAgainst(new Ids()), part) : ids.verifyAgainst(new Ids()));
      same(runs, 2);
    }
  },
  async "a mock function in a property, and a fallback's answer, are checked too"() {
    const next = mockFunction<() => number>();
    const counter = mock<{ next(): number; all(): number[] }>({
      props: { next: next.instance },
      unarranged: () => [2, 1],
    });
    next.when(f => f()).returns(1);
    counter.instance.next();
    counter.instance.all().reverse();
    await counter.verifyAgainst({ next: () => 1, all: () => [2, 1] });
    await differs(counter.verifyAgainst({ next: () => 2, all: () => [2, 1] }), 'mock.next()');
    await differs(counter.verifyAgainst({ next: () => 1, all: () => [1, 2] }), 'mock.all()');
  },
  async 'what would check nothing is refused, and the real one is not touched'() {
    const real = new Notes();
    const refused = async (verifying: Promise<void>, part: string): Promise<unknown> =>
      isError(await rejection(verifying), MockUsageError, part);
    const notes = mock(Notes);
    notes.instance.prefix = 'x';
    await refused(notes.verifyAgainst(real), 'has recorded no call');
    const rows = Array.from({ length: 2000 }, () => 0);
    void notes.instance.add(untyped(rows));
    await refused(notes.verifyAgainst(notes.instance), 'needs the real dependency');
    await refused(notes.verifyAgainst(untyped(undefined)), 'needs the real dependency');
    await refused(notes.verifyAgainst(real, untyped({ ignores: [] })), "has no option 'ignores'");
    await refused(notes.verifyAgainst(real, { ignore: untyped('id') }), 'The ignore option');
    rows.pop();
    await refused(notes.verifyAgainst(real), 'has changed since the call');
    equal([real.prefix, real.count], ['', 0]);

    const spy = spyOn(real, 'find', { unarranged: 'throw' });
    caught(() => real.find('a'));
    await refused(spy.verifyAgainst(real), 'an object that this mock has patched');
    spy.restore();
    await differs(spy.verifyAgainst(real), 'the mock threw UnexpectedCallError');
  },
  async "every field that the mock's error has counts, but for its message wherever that stands"() {
    class HttpError extends Error {
      readonly status: number;
      readonly response: { message: string };
      constructor(status: number, message = 'Failed.') {
        super(message);
        this.status = status;
        this.response = { message };
      }
    }
    class Sealed extends Error {
      readonly #status = 404;
      isMissing(): boolean {
        return this.#status === 404;
      }
    }
    const against = async (mocked: Error, real: Error, ignore: string[] = []) => {
      const load = mockFunction<() => Promise<void>>({ name: 'load' });
      load.when(f => f()).rejects(mocked);
      await rejection(load.instance());
      return load.verifyAgainst(() => Promise.reject(real), { ignore });
    };
    await against(new HttpError(404, 'No user.'), new HttpError(404, 'User 7 is unknown.'));
    await against(new HttpError(404), new HttpError(500), ['status']);
    await differs(
      against(new HttpError(404), new HttpError(500)),
      'the error, at status: expected 404, got 500',
    );
    await differs(
      against(new Error('a', { cause: new HttpError(404) }), new Error('b', { cause: new HttpError(500) })),
      'at cause.status',
    );
    isError(await rejection(against(new Sealed(), new Sealed())), MockUsageError, 'what its Sealed holds');
  },
  async 'an observable is compared by what it emits, and what cannot be compared is refused'() {
    type Observer = Record<'next' | 'error' | 'complete', (value?: unknown) => unknown>;
    class Stream {
      readonly start: (observer: Observer) => unknown;
      constructor(start: Stream['start']) {
        this.start = start;
      }
      subscribe(observer: Observer) {
        this.start(observer);
        return { unsubscribe() {} };
      }
      '@@observable'(): this {
        return this;
      }
    }
    class Task {
      readonly run: () => number;
      constructor(result: number) {
        this.run = () => result;
      }
    }
    const of = (value: unknown) => new Stream(observer => [observer.next(value), observer.complete()]);
    const failing = () => new Stream(observer => observer.error(new Missing('Gone.')));
    const against = (mocked: unknown, real: unknown, ignore: string[] = []) => {
      const load = mockFunction<() => unknown>({ name: 'load' });
      load.when(f => f()).returns(mocked);
      load.instance();
      return load.verifyAgainst(() => real, { ignore });
    };
    await against(of({ id: 1 }), of({ id: 1 }));
    await against(failing(), failing());
    await differs(against(of(1), of(2)), 'the real one completed after emitting [2]');
    await differs(against(of(null), failing()), 'the real one emitted, up to an error,');
    await against({ items: of(1) }, { items: of(2) }, ['items']);
    for (const make of [
      (n: number) => ({ items: of(n) }),
      (n: number) => new Task(n),
      (n: number) => [n].values(),
    ])
      isError(await rejection(against(make(1), make(2))), MockUsageError, 'does not show without using it');
  },
  async "later calls get the real one's generated values, at any depth, and later answers may hold them"() {
    function realStore() {
      const active = new Map<string, boolean>();
      const open = () => (active.set(`real-${active.size}`, false), `real-${active.size - 1}`);
      return {
        open,
        create: (name: string) => Promise.resolve({ user: { id: open(), name } }),
        activate: (id: string) => active.has(id) && active.set(id, true).has(id),
        select: ({ among }: { among: ReadonlySet<string> }) => [...among].filter(id => active.get(id)),
      };
    }
    const store = mock<ReturnType<typeof realStore>>({ name: 'store' });
    store.when(s => anyCall(s.create)).calls(name => Promise.resolve({ user: { id: `id-${name}`, name } }));
    store.when(s => anyCall(s.activate)).returns(true);
    store.when(s => anyCall(s.select)).returns(['id-Bo']);
    const users = [(await store.instance.create('Ada')).user, (await store.instance.create('Bo')).user];
    store.instance.activate(users[1]!.id);
    const query = Object.freeze({ among: new Set(users.map(({ id }) => id)) });
    store.instance.select(query);

    await store.verifyAgainst(realStore(), { generated: ['id'] });
    equal([...query.among], ['id-Ada', 'id-Bo']);
    await differs(store.verifyAgainst(realStore(), { ignore: ['id'] }), "store.activate('id-Bo')");
    await differs(
      store.verifyAgainst({ ...realStore(), select: () => ['real-0'] }, { generated: ['id'] }),
      "the real one got ({ among: Set { 'real-0', 'real-1' } })",
    );
    isError(
      await rejection(store.verifyAgainst(realStore(), { generated: untyped('id') })),
      MockUsageError,
      'The generated option',
    );

    store.clearCalls();
    store.when(s => s.open()).returns('made up');
    store.instance.activate(store.instance.open());
    await store.verifyAgainst(realStore(), { generated: ['open'] });
  },
});
