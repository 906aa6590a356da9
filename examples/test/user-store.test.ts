import { mock, semantic, times } from '@semantic-mocking/abstractions';
import { expect, test } from 'vitest';
import type { User } from '../src/app/ports.ts';
import { MemoryUserStore, type UserStore } from '../src/app/user-store.ts';

const ada = { id: 7, name: 'Ada' };
const stranger = { id: 9, name: 'Bo' };

function userStoreMock() {
  const m = mock<UserStore>({ name: 'store', unarranged: 'throw' });
  m.byDefault(() => {
    m.when('find').resolves(undefined);
    m.when('delete').rejects(new RangeError('There is no such user.'));
  });
  return semantic(m, {
    arrange: {
      hasUser(user: User) {
        m.when(s => s.find(user.id)).resolves(user);
        m.when(s => s.delete(user))
          .resolves()
          .once();
      },
    },
    assert: { userWasDeleted: (user: User) => m.verify(s => s.delete(user), times.once) },
  });
}

/** Uses everything that the vocabulary claims. */
async function exercised() {
  const store = userStoreMock();
  const { instance } = store.arrange.hasUser(ada);
  await instance.find(ada.id);
  await instance.find(stranger.id);
  await instance.delete(ada);
  await expect(instance.delete(stranger)).rejects.toThrow(RangeError);
  store.assert.userWasDeleted(ada);
  return store;
}

test('the vocabulary tells the truth about the real store', async () => {
  const store = await exercised();

  await store.verifyAgainst(new MemoryUserStore([ada]));
});

test('the check notices when the real store drifts from undefined to null', async () => {
  const store = await exercised();
  const real = new MemoryUserStore([ada]);
  const find = real.find.bind(real);
  const drifted = Object.assign(real, { find: async (id: number) => (await find(id)) ?? null });

  await expect(store.verifyAgainst(drifted)).rejects.toThrow(
    ['store.find(9)', '  the mock resolved to undefined', '  the real one resolved to null'].join('\n'),
  );
});
