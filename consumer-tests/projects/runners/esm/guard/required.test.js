import { mock } from '@semantic-mocking/abstractions';

describe('where a test must assert', () => {
  it('a verification will do', () => mock().verifyNoOtherCalls());
  it('a mock alone will not [fails: ^]', () => void mock());
});
