import { anyCall, arg, mock, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { check, equal, fails, failsWith, refuses, same } from '../../support/check.ts';
import { mockSite, type List, type Site } from '../../support/domain.ts';

export const b5Chains: Case[] = rule('B5', {
  'a deep mock gives children, the same for equal arguments'() {
    const { lists } = mockSite({ unarranged: 'deep' }).instance;
    same(lists.get('a').items[0], lists.get('a').items[0]);
    same(lists.get({ id: 1 }), lists.get({ id: 1 }, undefined));
    const others = [
      lists.get('a'),
      lists.get('b'),
      lists.get('a', 2),
      lists.get({ id: 1 }),
      lists.get({ id: 2 }),
    ];
    same(new Set(others).size, others.length);
  },
  'a child is found by its arguments as they were'() {
    const { lists } = mockSite({ unarranged: 'deep' }).instance;
    const query = { id: 1 };
    const first = lists.get(query);
    query.id = 2;
    same(lists.get({ id: 1 }), first);
    check(lists.get({ id: 2 }) !== first, 'other arguments give another child');
  },
  'calls, writes and reads on deep children are verified'() {
    const site = mockSite({ unarranged: 'deep' });
    site.instance.lists.get('a').add('x');
    site.instance.lists.get('a').title = 'new';
    check(site.instance.owner.name, 'a child has a name');
    site.verify(s => s.lists.get('a').add('x'), times.once);
    site.verify(s => s.lists.get('b').add('x'), times.never);
    site.verify(s => (s.lists.get('a').title = 'new'), times.once);
    site.verify(s => s.owner.name, times.once);
    site.verify(s => s.owner.id, times.never);
    same(site.instance.lists.get('a').title, 'new');
  },
  async 'a deep class mock gives children for getters, and promises of them for async methods'() {
    class Client {
      get session(): { id(): number } {
        throw new Error('real');
      }
      async open(): Promise<{ close(): void }> {
        return Promise.reject(new Error('real'));
      }
    }
    const client = mock(Client, { unarranged: 'deep' });
    client.instance.session.id();
    const opening = client.instance.open();
    same(typeof opening.then, 'function');
    same(await opening, await client.instance.open());
    client.verify(c => c.session.id(), times.once);
  },
  'a chain makes its links in any mode, and siblings share them'() {
    for (const unarranged of ['ignore', 'throw', 'deep'] as const) {
      const site = mockSite({ unarranged });
      site.when(s => s.lists.get('a').items[0]!.title).returns('first');
      site.when(s => s.lists.get('a').items[1]!.title).returns('second');
      site.when(s => s.lists.get('a').add('x')).returns(3);
      site.when(s => s.lists.count).returns(1);
      const list = site.instance.lists.get('a');
      equal(
        [list.items[0]!.title, list.items[1]!.title, list.add('x'), site.instance.lists.count],
        ['first', 'second', 3, 1],
      );
      site.verifyAll();
    }
  },
  'a link is an object, and only matching arguments lead to it'() {
    const site = mockSite();
    site.when(s => s.lists.get('a').title).returns('A');
    equal([typeof site.instance.lists, typeof site.instance.lists.get('a')], ['object', 'object']);
    same(site.instance.lists.get('b'), undefined);
  },
  'a matcher in a link arranges every key, and each key keeps its own calls'() {
    const site = mockSite();
    const names = arg.captor<string>();
    site.when(s => s.lists.get(names.capture()).add(arg.any())).returns(1);
    site.when(s => s.lists.get('b').add('x')).returns(2);
    site.instance.lists.get('unused');
    equal([site.instance.lists.get('b').add('x'), site.instance.lists.get('a').add('x')], [2, 1]);
    same(site.instance.lists.get('b').add('y'), 1);
    equal(names.values, ['a', 'b']);
    site.verify(s => s.lists.get('a').add('y'), times.never);
    const verified = arg.captor<string>();
    equal(
      site.calls(s => s.lists.get(verified.capture()).add(arg.any())).map(({ args }) => args[0]),
      ['x', 'x', 'y'],
    );
    equal(verified.values, ['b', 'a', 'b']);
  },
  'a later chain reaches children that the tested code already holds'() {
    const site = mockSite({ unarranged: 'deep' });
    const [a, b] = [site.instance.lists.get('a'), site.instance.lists.get('b')];
    site.when(s => s.lists.get('a').add('x')).returns(1);
    same(a.add('x'), 1);
    check(b.add('x') !== 1, 'the other key is not arranged');
  },
  'a used-up chain keeps its links, and the latest word on a link wins'() {
    const site = mockSite();
    const real = { id: 1, name: 'real', greet: () => 'real' };
    site
      .when(s => s.owner.greet())
      .returns('hello')
      .once();
    equal([site.instance.owner.greet(), site.instance.owner.greet()], ['hello', undefined]);
    site.when(s => s.owner).returns(real);
    same(site.instance.owner, real);
    site.when(s => s.owner.id).returns(2);
    same(site.instance.owner.id, 2);
  },
  'a result can be called, and a member can be both called and read from'() {
    const site = mockSite();
    site.when(s => s.handler('/')('GET')).returns('home');
    same(site.instance.handler('/')('GET'), 'home');
    site.verify(s => s.handler('/')('GET'), times.once);

    type Api = { http: { (url: string): string; get(url: string): string } };
    for (const order of [
      [0, 1],
      [1, 0],
    ]) {
      const api = mock<Api>();
      const arrange = [
        () => api.when(a => a.http('/a')).returns('called'),
        () => api.when(a => a.http.get('/a')).returns('got'),
      ];
      for (const index of order) {
        arrange[index]!();
        check(api.instance.http, 'the member exists');
      }
      equal([api.instance.http('/a'), api.instance.http.get('/a')], ['called', 'got']);
      api.verify(a => a.http('/a'), times.once);
    }
  },
  'verification follows a link into another mock'() {
    const list = mock<List>({ name: 'List' });
    const lists = mock<Site['lists']>({ name: 'Lists' });
    const site = mockSite({ props: { lists: lists.instance } });
    lists.when(l => l.get('a')).returns(list.instance);
    lists.instance.get('a').add('x');
    site.verify(s => s.lists.get('a').add('x'), times.once);
    site.verify(s => s.lists.get('b').add('x'), times.never);
    fails(() => site.verify(s => s.lists.get('a').add('x'), times.never), "1. List.add('x')");
  },
  'a chain through a real object is refused, since nothing could be seen'() {
    const site = mockSite();
    site.when(s => s.owner).returns({ id: 1, name: 'Ada', greet: () => 'hi' });
    site.verify(s => s.owner.greet(), times.never);
    site.instance.owner.greet();
    refuses(() => site.verify(s => s.owner.greet(), times.never), 'Site.owner gave a real object');
  },
  'a chain that was used before it had links is refused too'() {
    const site = mockSite();
    site.verify(s => (s.owner.id = 2), times.never);
    site.instance.owner.id = 2;
    refuses(
      () => site.verify(s => (s.owner.id = 2), times.never),
      'Site.owner was used before a chain made it a link',
    );
  },
  'a link that threw or gave nothing leads nowhere'() {
    const site = mockSite();
    site.when(s => s.lists.get('bad')).throws(new Error('no such list'));
    caught(() => site.instance.lists.get('bad'));
    site.instance.lists.get('none');
    site.verify(s => s.lists.get(arg.any()).add('x'), times.never);
  },
  'a verified chain covers its links, and a failure shows the other keys'() {
    const site = mockSite({ unarranged: 'deep' });
    site.instance.lists.get('a').add('x');
    failsWith(
      () => site.verify(s => s.lists.get('b').add('x')),
      "Expected Site.lists.get('b').add('x') at least once, but it happened 0 times.",
      '',
      'Calls to add:',
      "  1. lists.get('a').add('x')",
      '       reached through other links',
    );
    fails(() => site.verifyNoOtherCalls(), "1. lists.get('a')\n  2. lists.get('a').add('x')");
    site.verify(s => anyCall(s.lists.get('a').add));
    site.verifyNoOtherCalls();
  },
  'clearing and resetting reach the children'() {
    const site = mockSite();
    site.when(s => s.lists.get('a').add('x')).returns(1);
    const list = site.instance.lists.get('a');
    list.add('x');
    site.clearCalls();
    same(list.add('x'), 1);
    site.verify(s => s.lists.get('a').add('x'), times.once);
    site.reset();
    equal([site.calls(), list.add('x')], [[], undefined]);
  },
});
