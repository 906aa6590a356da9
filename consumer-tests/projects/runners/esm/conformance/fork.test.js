import { createAdapter } from '@semantic-mocking/adapter-tsmockito';
import { runConformance } from '@semantic-mocking/conformance';
import fork from '@typestrong/ts-mockito';
import { mockitoDriver } from './drivers.js';

describe('fork', () =>
  runConformance({ adapter: createAdapter(fork), test: it, native: mockitoDriver(fork) }));
