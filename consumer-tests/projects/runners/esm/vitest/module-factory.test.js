import { mock, times } from '@semantic-mocking/abstractions';
import { expect, it, vi } from 'vitest';

it("takes a double from a module's factory, with exports that are not arranged", async () => {
  const storage = mock({ name: 'storage' });
  vi.doMock('../support/storage.js', () => storage.instance);
  const { purge } = await import('../support/storage.js');

  expect(purge(7)).toBeUndefined();
  storage.verify(s => s.purge(7), times.once);
  expect(() => storage.verify(s => s.purge(7), times.never)).toThrow('happened once');
});
