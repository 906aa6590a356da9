import {
  anyCall,
  mock,
  mockFunction,
  spyOn,
  times,
  UnexpectedCallError,
} from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { equal, fails, isError, refuses, same, untyped } from '../../support/check.ts';
import { mockSite, mockStore } from '../../support/domain.ts';
import { Session, Spot } from '../../support/samples.ts';

export const d4UnknownMembers: Case[] = rule('D4', {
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
  'a name in properties is read as a getter is'() {
    const store = mockStore({ properties: ['owner'], unarranged: () => null });
    same(store.instance.owner, null);
    store.verify(s => s.owner, times.once);
    store.when(s => s.owner).returns(undefined);
    same(store.instance.owner, undefined);
    store.reset();
    same(store.instance.owner, null);
    same(mock(Spot, { properties: ['x'] }).instance.x, undefined);
    same(typeof store.instance.title, 'function');
  },
  'a distinct double has a key whose value no other has, also after a reset'() {
    const [store, other] = [mockStore({ distinct: true }), mockStore({ distinct: true })];
    const [mark] = Object.values(store.instance);
    store.reset();
    equal(Object.entries(store.instance), [['mockIdentity', mark]]);
    same(Object.values(other.instance).includes(mark), false);
    same(JSON.stringify(store.instance), '{}');
    refuses(() => spyOn(new Spot(), { distinct: true }), 'cannot work on a real object');
  },
  'properties must be a list, on a mock that runs no real code'() {
    refuses(() => mockStore({ properties: untyped('owner') }), 'The properties option cannot be');
    refuses(() => spyOn(new Spot(), { properties: ['x'] }), 'where real code runs');
  },
});
