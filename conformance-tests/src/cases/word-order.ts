import { anyCall, BehaviourFor, inOrder, SemanticMock, times } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../support/case.ts';
import { fails, refuses, same } from '../support/check.ts';
import type { Store } from '../support/domain.ts';

class Assertions extends BehaviourFor<StoreMock> {
  foundOnly(id: number): void {
    this.mock.verify(s => anyCall(s.find), times.once);
    this.mock.verify(s => s.find(id));
  }
  foundExactly(...ids: number[]): void {
    this.mock.verify(s => anyCall(s.find), ids.length);
    for (const id of ids) this.mock.verify(s => s.find(id));
  }
  foundAmongTwo(id: number): void {
    this.mock.verify(s => s.find(id));
    this.mock.verify(s => anyCall(s.find), 2);
  }
  found(...ids: number[]): void {
    for (const id of ids) this.mock.verify(s => s.find(id));
  }
  foundMoreAfterClosing(id: number): void {
    this.mock.verify(s => s.find(id));
    this.mock.verify(s => s.close());
    this.mock.verify(s => anyCall(s.find));
  }
  closed(): void {
    this.mock.verify(s => s.close());
  }
  foundAndThenClosed(id: number): void {
    inOrder(() => (this.foundOnly(id), this.closed()));
  }
}

class StoreMock extends SemanticMock<Store> {
  override readonly assert: Assertions = new Assertions(this);
}

/** The words of a store on which these happened; `0` closes it. */
function after(...ids: number[]): Assertions {
  const store = new StoreMock();
  for (const id of ids) {
    if (id === 0) store.instance.close();
    else store.instance.find(id);
  }
  return store.assert;
}

export const wordOrderCases: Case[] = [
  ...rule('V3', {
    'a word may check one call twice, by count and by argument'() {
      const check = (words: Assertions) => () => inOrder(() => (words.foundOnly(1), words.closed()));
      check(after(1, 0))();
      fails(check(after(0, 1)), 'Expected StoreMock.close() after');
      after(1, 0).foundAndThenClosed(1);
      fails(() => after(0, 1).foundAndThenClosed(1), 'StoreMock.assert.foundAndThenClosed(1) failed');

      const late = after(1, 0, 2);
      inOrder(() => late.foundAmongTwo(2));
      fails(() => inOrder(() => (late.closed(), late.foundAmongTwo(2))));
      fails(() => inOrder(() => (late.foundAmongTwo(1), late.closed())));
    },
    'its checks of different calls keep their order, and two words never share a call'() {
      inOrder(() => after(1, 2).foundExactly(1, 2));
      fails(() => inOrder(() => after(2, 1).foundExactly(1, 2)));
      inOrder(() => after(1, 2, 1).found(1, 2, 1));
      fails(() => inOrder(() => after(1, 2).found(1, 2, 1)));
      fails(() => inOrder(() => after(2, 1).found(1, 2)));
      inOrder(() => after(1, 0, 2).foundMoreAfterClosing(1));
      for (const words of [after(1, 0), after(2, 1, 0)])
        fails(() => inOrder(() => words.foundMoreAfterClosing(1)));
      const once = after(1);
      fails(() => inOrder(() => (once.foundOnly(1), once.found(1))));
    },
  }),
  ...rule('F2', {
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
  }),
];
