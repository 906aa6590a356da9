import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Run } from '../runners.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

export function findChromium(): string {
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  const onPath = NAMES.flatMap(name => folders.map(folder => join(folder, name))).find(existsSync);
  const path = process.env['CHROMIUM'] ?? onPath;
  if (path) return path;
  throw new Error('Chromium is not on the PATH. Install it, or set CHROMIUM to its executable.');
}

/** The same run of Vitest, in its browser mode. */
export function inChromium(run: Run): Run {
  return { ...run, configModule: './tools/in-chromium.js', env: { ...run.env, CHROMIUM: findChromium() } };
}
