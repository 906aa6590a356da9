import { allInstances, anyCall, mock, mockFunction, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { check, equal, fails, same } from '../../support/check.ts';
import { compiledClass } from '../../support/compiled-class.ts';
import { mockStore } from '../../support/domain.ts';
import { Session } from '../../support/samples.ts';

const onPrototype = (fn: string): string => `static { this.prototype.load = ${fn}; }`;

export const b3UnarrangedCalls: Case[] = rule('B3', {
  'an unarranged call gives undefined'() {
    const store = mockStore();
    store.when(s => s.find(1)).returns('one');
    equal(
      [store.instance.find(2), store.instance.log(1, 2, 3, 4, 5, 6, 7, 8), store.instance.load(1)],
      [undefined, undefined, undefined],
    );
    same(mockFunction().instance(), undefined);
  },
  async "a class's async method gives a promise of undefined, when ignored too"() {
    class Loader {
      async load(_id: number): Promise<string> {
        return Promise.resolve('real');
      }
      count(): number {
        return 1;
      }
    }
    const loader = mock(Loader);
    loader.when(l => l.load(2)).ignores();
    for (const id of [1, 2]) {
      const result = loader.instance.load(id);
      same(typeof result.then, 'function');
      same(await result, undefined);
    }
    same(loader.instance.count(), undefined);
  },
  'a when with no answer ignores the call, and hides earlier arrangements'() {
    const store = mockStore({ unarranged: 'throw' });
    store.when(s => s.find(1)).returns('one');
    store.when(s => s.find(1));
    same(store.instance.find(1), undefined);
  },
  async "with 'self', an unarranged call gives the double"() {
    interface Query {
      where(condition: string): Query;
      limit(count: number): Query;
      rows(): string[];
    }
    const query = mock<Query>({ unarranged: 'self' });
    query.when(q => q.rows()).returns(['a']);
    equal(query.instance.where('x').limit(1).rows(), ['a']);
    query.verify(q => q.limit(1), times.once);
    query.verify(q => q.where('x').limit(1), times.once);
    fails(() => query.verify(q => q.where('y').limit(1)));

    const session = mock(Session, { unarranged: 'self' }).instance;
    equal([await session.touch().save(), session.user], [session, undefined]);
    using _ = allInstances(Session, { unarranged: 'self' });
    const real = new Session();
    same(real.touch(), real);
  },
  'a chain on a double that gives itself counts only in that order'() {
    type Response = Record<'status' | 'json' | 'end', (value?: number) => Response>;
    const after = (use: (response: Response) => unknown) => {
      const response = mock<Response>({ unarranged: 'self' });
      use(response.instance);
      return () => response.verify(r => r.status(404).json(1), times.once);
    };
    after(r => r.status(404).json(1))();
    after(r => (r.status(200).json(1), r.status(404), r.json(1)))();
    fails(after(r => (r.json(1), r.status(404))));
    fails(after(r => (r.status(404).end(), r.status(200).json(1))));

    const response = mock<Response>({ unarranged: 'self' });
    response.when(r => r.status(404).end());
    response.instance.status(404).status(500).json(1).json(2);
    response.verify(r => anyCall(r.json), 2);
    response.verify(r => r.status(404).status(500).json(1).json(2), times.once);
  },
  'a fallback answers unarranged calls and getters, and no others'() {
    const asked: unknown[] = [];
    const error = new Error('own');
    const session = mock(Session, { unarranged: access => asked.push(access) });
    session.when(s => s.save()).ignores();
    void session.instance.save();
    equal([session.instance.touch(), session.instance.user, typeof session.instance.id], [1, 2, 'function']);
    same(mockFunction({ unarranged: access => asked.push(access) }).instance('a'), 3);
    equal(asked, [
      { kind: 'call', member: 'touch', args: [] },
      { kind: 'read', member: 'user', args: [] },
      { kind: 'call', member: undefined, args: ['a'] },
    ]);
    session.verify(s => s.touch(), times.once);
    same(
      caught(
        mockFunction({
          unarranged: () => {
            throw error;
          },
        }).instance,
      ),
      error,
    );
  },
  'a method counts as async when a compiler has rewritten it for an old target'() {
    const asynchronous = [
      'load(id) { return __awaiter(this, void 0, void 0, function* () {}); }',
      'load() {\n return tslib_1.__awaiter(this, void 0, void 0, function* () {}); }',
      'load() { return __async(this, null, function* () {}); }',
      'load() { for (var i = 0; i < 1; i++) { rest[i] = 1; } return _async_to_generator(function* () {})(); }',
      'load() { return (0, _asyncToGenerator.default)(function* () {})(); }',
      onPrototype('function load(id, more) {\n  return _load12.apply(this, arguments);\n  }'),
    ];
    const synchronous = [
      'load() { return () => __awaiter(this, void 0, void 0, function* () {}); }',
      'load() { later(function () { return __awaiter(this); }); }',
      'load() { return __asyncGenerator(this, arguments, function* () {}); }',
      onPrototype('function load(id) { return _other.apply(this, arguments); }'),
      onPrototype('() => function load() { return _load.apply(this, arguments); }'),
    ];
    for (const member of [...asynchronous, ...synchronous]) {
      const givesPromise = mock(compiledClass(member)).instance.load() !== undefined;
      check(givesPromise === asynchronous.includes(member), `this is taken for what it is: ${member}`);
    }
  },
});
