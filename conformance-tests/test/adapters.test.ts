import { runConformance } from '@semantic-mocking/conformance';
import { describe, test } from 'vitest';
import { engines } from './engines.ts';

for (const { adapter, native } of engines) {
  describe(adapter.name, () => runConformance({ adapter, native, test }));
}
