import { anyCall, mock, mockFunction, spyOn, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { equal, same } from '../../support/check.ts';
import { mockSite, mockStore } from '../../support/domain.ts';

export const a5HiddenEngine: Case[] = rule('A5', {
  'nothing of the engine shows on what may be a property'() {
    const site = mockSite();
    equal([site.instance.owner.id, Reflect.get(site.instance.owner, 'args')], [undefined, undefined]);
    same('id' in site.instance.owner, false);
    const deep = mock<{ user: Record<'id' | 'displayName' | 'args', { valid(): void }> }>({
      unarranged: 'deep',
    });
    for (const key of ['id', 'displayName', 'args'] as const) {
      deep.instance.user[key].valid();
      deep.verify(d => d.user[key].valid(), times.once);
    }
    equal([site.instance.handler.name, site.instance.handler.length], ['handler', 0]);
  },
  'the tested code finds nothing of the engine on a function, and so cannot erase its history'() {
    const real = { run: () => 1, flush: Object.assign(() => 1, { reset: () => 'own', calls: 'own' }) };
    const [spy, store, callback] = [spyOn(real), mockStore(), mockFunction()];
    for (const fn of [real.run, store.instance.close]) {
      fn();
      for (const name of ['reset', 'restore', 'get', 'set', 'value', 'invoke'])
        equal([Reflect.get(fn, name), name in fn], [undefined, false]);
    }
    for (const name of ['resetHistory', 'returns', 'throws', 'args', 'displayName'])
      same(Reflect.get(real.run, name), undefined);
    equal([real.flush.reset(), real.flush.calls], ['own', 'own']);
    callback.instance();
    (Reflect.get(callback.instance, 'reset') as () => void)();
    spy.verify(r => r.run(), times.once);
    store.verify(s => s.close(), times.once);
    callback.verify(f => anyCall(f), times.once);
  },
});
