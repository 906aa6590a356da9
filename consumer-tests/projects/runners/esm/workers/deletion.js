import { writeFileSync } from 'node:fs';
import { threadId } from 'node:worker_threads';
import { StorageMock } from '../support/storage.js';

/** Passes for Ada alone. The argument holds what cannot be sent between workers: a cycle, a function, a BigInt, a double. */
export function testDeletionOf(name) {
  it(`deletes ${name}`, () => {
    writeFileSync(`${process.env.WORKER_LOG}/${name}`, `${process.pid}/${threadId}`);
    const storage = new StorageMock();
    const links = { id: 7n, storage: storage.instance, notify() {} };
    links.self = links;
    storage.instance.delete({ name, links });
    storage.assert.userWasDeleted({ name: 'Ada', links });
  });
}
