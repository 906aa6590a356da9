import { adapter } from '@semantic-mocking/adapter-jest';
import { runConformance } from '@semantic-mocking/conformance';
import { jestLikeDriver } from './drivers.js';

describe('jest', () => runConformance({ adapter, test: it, native: jestLikeDriver }));
