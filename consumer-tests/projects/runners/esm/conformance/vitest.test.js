import { adapter } from '@semantic-mocking/adapter-vitest';
import { runConformance } from '@semantic-mocking/conformance';
import { jestLikeDriver } from './drivers.js';

describe('vitest', () => runConformance({ adapter, test: it, native: jestLikeDriver }));
