import { adapter } from '@semantic-mocking/adapter-tsmockito';
import { runConformance } from '@semantic-mocking/conformance';
import mockito from 'ts-mockito';
import { mockitoDriver } from './drivers.js';

describe('ts-mockito', () => runConformance({ adapter, test: it, native: mockitoDriver(mockito) }));
