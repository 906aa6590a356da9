import { adapter } from '@semantic-mocking/adapter-sinon';
import { runConformance } from '@semantic-mocking/conformance';
import sinon from 'sinon';

const native = {
  stub: (stub, args, value) => stub.withArgs(...args).returns(value),
  stubNext: (stub, _args, value) => stub.onCall(stub.callCount).returns(value),
  verify: (stub, args, count) => sinon.assert.callCount(stub.withArgs(...args), count),
  clearCalls: () => sinon.resetHistory(),
  reset: () => sinon.reset(),
};

describe('sinon', () => runConformance({ adapter, test: it, native }));
