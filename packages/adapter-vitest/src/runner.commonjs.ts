import type { fn } from '@vitest/spy';

/** Takes the place of `runner.ts` in the CommonJS build, which cannot import Vitest. It finds `vi` under `globals: true`. */
export const runnersVi: { fn: typeof fn } | undefined = (globalThis as { vi?: { fn: typeof fn } }).vi;
