import { spyOn, type Adapter, type Spy } from '@semantic-mocking/abstractions';
import { rule, type Case } from '../../support/case.ts';
import { check } from '../../support/check.ts';
import { mockStore } from '../../support/domain.ts';
import { isCollected } from '../../support/runtime.ts';

/** A runner's own mocker may keep its spies for good. This cuts them off from the mocks that they serve. */
function gate(adapter: Adapter): { gated: Adapter; cutOff(): void } {
  const answers = new Map<string, Spy['fn']>();
  const spies: Spy[] = [];
  const gatedAnswer =
    (name: string) =>
    (...args: unknown[]) =>
      answers.get(name)!(...args);
  return {
    gated: {
      name: 'gated',
      createSpy(name, answer) {
        answers.set(name, answer);
        return (spies[spies.length] = adapter.createSpy(name, gatedAnswer(name)));
      },
    },
    cutOff() {
      answers.clear();
      for (const spy of spies) spy.clearCalls();
    },
  };
}

export const d3Memory: Case[] = rule(
  'D3',
  {
    async 'the library keeps no dropped mock alive'({ adapter }) {
      const { gated, cutOff } = gate(adapter);
      const use = (): WeakRef<object>[] => {
        const store = mockStore({ adapter: gated });
        const real = { run: () => 1 };
        const spy = spyOn(real, { adapter: gated });
        store.when(s => s.find(1)).returns('one');
        store.instance.find.call(undefined, 1);
        store.verify(s => s.find(1));
        spy.restore();
        return [new WeakRef(store.instance), new WeakRef(real)];
      };
      const references = use();
      cutOff();
      for (const reference of references) check(await isCollected(reference), 'the mock is collected');
    },
  },
  'a garbage collector',
);
