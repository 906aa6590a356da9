import { expect } from 'vitest';
import type { Project } from '../../src/project.ts';
import { requireSuccess, testsThat, type Report, type Run } from '../../src/runners.ts';

/** The project `runners`, which exists only once the tests have started. */
export interface Installed {
  project(): Project;
  run(run: Run): Promise<Report>;
}

export function expectAllPassed(report: Report, count?: number) {
  expect(testsThat('skipped', requireSuccess(report))).toEqual([]);
  if (count !== undefined) expect(report.tests).toHaveLength(count);
}
