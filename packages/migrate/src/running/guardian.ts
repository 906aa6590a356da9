import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import type { Replacement } from '../files/write-all.ts';

/** A process that cleans up if this one dies without the chance to, as by SIGKILL. */
export interface Guardian {
  /** Names the process of the tests, which it will end too. */
  readonly watch: (pid: number) => void;
  readonly dismiss: () => void;
}

// Its input ends when this process does. It leaves alone a file that someone else has changed since.
const GUARDIAN = String.raw`
const fs = require('node:fs');
const pid = Number(fs.readFileSync(0, 'utf8'));
const attempt = action => { try { action(); } catch {} };
if (pid && process.platform === 'win32') require('node:child_process').spawnSync('taskkill', ['/T', '/F', '/PID', pid]);
else if (pid) attempt(() => process.kill(-pid, 'SIGKILL'));
for (const { path, before, after } of require('./files.json'))
  attempt(() => fs.readFileSync(path, 'base64') === after && fs.writeFileSync(path, before, 'base64'));
fs.rmSync(__dirname, { recursive: true, force: true });
`;

/** Start it before the files are replaced. If it has to act, it also removes the folder. */
export function startGuardian(folder: string, replacements: readonly Replacement[]): Guardian {
  const script = join(folder, 'guardian.cjs');
  const files = replacements.map(({ path, before, after }) => ({
    path,
    before: before.toString('base64'),
    after: after.toString('base64'),
  }));
  writeFileSync(join(folder, 'files.json'), JSON.stringify(files));
  writeFileSync(script, GUARDIAN);
  const child = spawn(process.execPath, [script], {
    detached: true,
    windowsHide: true,
    stdio: ['pipe', 'ignore', 'ignore'],
    env: { ...process.env, NODE_OPTIONS: '' },
  });
  // Without it, the tests can still be run.
  child.on('error', () => {}).stdin.on('error', () => {});
  child.unref();
  (child.stdin as Socket).unref();
  return { watch: pid => void child.stdin.write(String(pid)), dismiss: () => void child.kill('SIGKILL') };
}
