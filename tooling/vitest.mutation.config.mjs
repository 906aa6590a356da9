import { BaseSequencer } from 'vitest/node';
import base from '../vitest.config.mjs';

// Each mutant starts the tests anew, so this loads little, and the file that kills most runs first.
const FILES = [
  'conformance-tests/test/messages.test.ts',
  'packages/abstractions/test/*.test.ts',
  'conformance-tests/test/native.test.ts',
];

class MessagesFirst extends BaseSequencer {
  sort(files) {
    const rank = ({ moduleId }) => (moduleId.endsWith('messages.test.ts') ? 0 : 1);
    return Promise.resolve(files.toSorted((a, b) => rank(a) - rank(b)));
  }
}

export default {
  ...base,
  test: {
    include: FILES,
    // One engine that lists a call as it begins, and one that lists it as it ends.
    env: { ENGINES: 'jest,node' },
    sequence: { sequencer: MessagesFirst },
  },
};
