import { BehaviourFor, semantic, SemanticMock } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { equal, refuses, same, untyped } from '../../support/check.ts';
import type { Store } from '../../support/domain.ts';
import { StorageMock, storeWithWords } from '../../support/vocabularies.ts';

export const f2MisusedVocabularies: Case[] = rule('F2', {
  async 'when inside an assert vocabulary is refused, and arranges nothing'() {
    const storage = new StorageMock();
    refuses(() => storage.assert.mistaken(), 'StorageMock.assert.mistaken() calls when');
    same(storage.instance.list(), undefined);
    equal(await storage.arrange.has().instance.list(), []);
  },
  'when is refused in any vocabulary within assert, and in none within arrange'() {
    class Group extends BehaviourFor<GroupedMock> {
      readonly inField = (): unknown => this.mock.when(s => s.find(1)).returns('arranged');
      arranges(): void {
        this.inField();
      }
    }
    class Groups extends BehaviourFor<GroupedMock> {
      readonly inField: Group = new Group(this.mock);
      readonly deep = { list: { inner: new Group(this.mock) } };
      get fromGetter(): Group {
        return new Group(this.mock);
      }
      about(_id: number): Group {
        return new Group(this.mock);
      }
      get thenArrange(): Groups {
        return this.mock.arrange;
      }
    }
    class GroupedMock extends SemanticMock<Store> {
      override readonly arrange: Groups = new Groups(this);
      override readonly assert: Groups = new Groups(this);
    }
    const store = new GroupedMock();
    const groupsOf = (role: Groups): Group[] => [
      role.inField,
      role.deep.list.inner,
      role.fromGetter,
      role.about(7),
    ];
    const paths = ['inField', 'deep.list.inner', 'fromGetter', 'about(7)'];
    groupsOf(store.assert).forEach((group, index) => {
      refuses(() => group.arranges(), `GroupedMock.assert.${paths[index]}.arranges() calls when`);
      refuses(() => group.inField(), 'calls when');
    });
    same(store.instance.find(1), undefined);
    for (const group of groupsOf(store.assert.thenArrange)) group.arranges();
    same(store.instance.find(1), 'arranged');
  },
  'a word of semantic that checks nothing, and what is no word'() {
    const store = storeWithWords();
    refuses(() => store.assert.mistaken(), 'Store.assert.mistaken() calls when');
    refuses(() => store.assert.log.mistaken(), 'Store.assert.log.mistaken() calls when');
    refuses(() => store.assert.wasUsed(), 'Store.assert.wasUsed() gave false, which checks nothing');
    store.verifyAll();
    refuses(() => semantic(untyped(store.instance), {}), 'semantic needs a mock first');
    refuses(() => semantic(store, untyped({ asserts: {} })), "semantic has no option 'asserts'");
    refuses(() => semantic(store, { assert: untyped(() => {}) }), 'assert needs an object of words');
    refuses(
      () => semantic(store, { assert: { done: untyped(undefined) } }),
      'assert.done needs an object of words',
    );
    for (const name of ['instance', 'then', 'toString'])
      refuses(() => semantic(store, { arrange: { [name]: () => {} } }), `arrange.${name} cannot be a word`);
  },
});
