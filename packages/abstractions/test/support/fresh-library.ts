import { vi } from 'vitest';

// A process for each file would take longer than its tests. So they share one, and each gets a new library.
vi.resetModules();
Reflect.deleteProperty(globalThis, Symbol.for('@semantic-mocking/shared/2'));
