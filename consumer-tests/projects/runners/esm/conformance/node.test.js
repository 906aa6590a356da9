import { adapter } from '@semantic-mocking/adapter-node';
import { runConformance } from '@semantic-mocking/conformance';
import { requireCount } from './drivers.js';

const argumentsOf = call => call.arguments;

const native = {
  stub: ({ mock }, _args, value) => mock.mockImplementation(() => value),
  stubNext: ({ mock }, _args, value) => mock.mockImplementationOnce(() => value),
  verify: ({ mock }, args, count) => requireCount(mock.calls.map(argumentsOf), args, count),
  clearCalls: ({ mock }) => mock.resetCalls(),
  reset({ mock }) {
    mock.resetCalls();
    mock.restore();
  },
};

describe('node', () => runConformance({ adapter, test: it, native }));
