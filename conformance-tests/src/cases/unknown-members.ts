import {
  allInstances,
  anyCall,
  inOrder,
  mock,
  mockFunction,
  spyOn,
  times,
  UnexpectedCallError,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../support/case.ts';
import { caught } from '../support/caught.ts';
import { check, equal, fails, failsWith, isError, refuses, same, untyped } from '../support/check.ts';
import { mockSite, mockStore } from '../support/domain.ts';

class Session {
  id = 1;
  get user(): string {
    return 'real';
  }
  touch(): this {
    return this;
  }
  async save(): Promise<this> {
    return Promise.resolve(this);
  }
}

export const unknownMemberCases: Case[] = [
  ...rule('D4', {
    'an unknown member is absent if the mock says so, on a strict mock and in a chain too'() {
      const store = mockStore({ unknownMembers: 'absent', unarranged: 'throw', props: { title: 'a' } });
      equal(
        [store.instance.owner, store.instance.onClose, 'owner' in store.instance, store.instance.title],
        [undefined, undefined, false, 'a'],
      );
      store.instance.size = 2;
      store.when(s => s.find(1)).returns('one');
      equal([store.instance.size, store.instance.find(1)], [2, 'one']);
      store.verifyAll();
      store.reset();
      equal([store.instance.size, store.instance.find], [undefined, undefined]);

      const site = mockSite({ unknownMembers: 'absent' });
      site.when(s => s.owner.id).returns(1);
      equal([site.instance.owner.id, site.instance.owner.name], [1, undefined]);
      const session = mock(Session, { unknownMembers: 'absent' }).instance;
      equal([session.id, session.user, typeof session.touch], [undefined, undefined, 'function']);
    },
    'or it throws, and that is remembered'() {
      const store = mockStore({ unknownMembers: 'throw', props: { onClose: undefined } });
      same(store.instance.onClose, undefined);
      store.verifyAll();
      isError(
        caught(() => store.instance.owner),
        UnexpectedCallError,
        'Store.owner was read',
        'props',
      );
      fails(() => store.verifyAll(), 'Store.owner was read, but nothing is arranged for it.');
      store.clearCalls();
      store.when(s => s.owner).returns(undefined);
      same(store.instance.owner, undefined);
      store.verifyAll();
    },
    async "so does a class's unarranged getter, while probed names stay absent"() {
      const session = mock(Session, { unknownMembers: 'throw' });
      const callback = mockFunction({ unknownMembers: 'throw' });
      equal(
        [await Promise.resolve(session.instance), JSON.stringify(session.instance), session.instance.touch()],
        [session.instance, '{}', undefined],
      );
      equal(
        [callback.instance(), callback.instance.call(null), callback.instance.name],
        [undefined, undefined, 'mockFunction'],
      );
      session.verifyAll();
      session
        .when(s => s.user)
        .returns('once')
        .once();
      same(session.instance.user, 'once');
      isError(
        caught(() => session.instance.user),
        UnexpectedCallError,
        'Session.user was read',
      );
      same(mock(Session, { unknownMembers: 'throw', unarranged: 'original' }).instance.user, 'real');
    },
    'verifying an absent member is refused'() {
      for (const unknownMembers of ['absent', 'throw'] as const) {
        const site = mockSite({ unknownMembers });
        refuses(() => site.verify(s => anyCall(s.handler), times.never), 'Site.handler is absent');
        refuses(() => site.verify(s => s.name, times.never), 'Site.name is absent');
        refuses(() => site.verify(s => s.owner.greet(), times.never), 'Site.owner is absent');
        site.verify(s => (s.name = 'a'), times.never);
        site.byDefault(() => site.when(s => anyCall(s.handler)));
        site.verify(s => anyCall(s.handler), times.never);
      }
      refuses(
        () => mockStore({ unknownMembers: untyped('undefined') }),
        "The unknownMembers option cannot be 'undefined'",
      );
      refuses(() => spyOn(new Session(), { unknownMembers: 'throw' }), 'cannot work on a real object');
    },
  }),
  ...rule('F1', {
    'a failure of one mock names such a member of another, from the same test'() {
      const request = mock<{ user?: object; before?: object; header(): void }>({ name: 'request' });
      check(request.instance.before, 'it is truthy');
      const response = mockStore();
      if (!request.instance.user) response.instance.close();
      request.instance.header();
      fails(() => response.verify(s => s.close()), 'Read as a function and never called: request.user.\n');
    },
    'a failure names the members that were read as functions and never called'() {
      for (const unarranged of ['ignore', 'throw', 'deep'] as const) {
        const store = mockStore({ unarranged, props: { title: 'a' } });
        store.when(s => anyCall(s.find));
        store.when(s => s.load(1));
        if (store.instance.owner && store.instance.title) store.instance.find(1);
        store.instance.find(2);
        const hint = 'Read as a function and never called: Store.owner.\n';
        fails(() => store.verify(s => s.close()), hint);
        fails(() => store.verifyNth(1, s => s.find(2)), hint);
        fails(() => store.verifyNoOtherCalls(), hint);
        fails(() => store.verifyAll(), hint);
        fails(() => inOrder(() => [2, 1].forEach(id => store.verify(s => s.find(id)))), hint);
        store.clearCalls();
        failsWith(
          () => store.verify(s => s.close()),
          'Expected Store.close() at least once, but it happened 0 times.',
          '',
          'There were no calls to close.',
        );
      }
    },
  }),
  ...rule('B3', {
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
      equal(
        [session.instance.touch(), session.instance.user, typeof session.instance.id],
        [1, 2, 'function'],
      );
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
  }),
];
