import { execFile } from 'node:child_process';
import fs, { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import * as os from 'node:os';
import { promisify } from 'node:util';

const keptStat = promisify(fs.stat);

export const settings = async (): Promise<string[]> => [
  await readFile('/no/such/file', 'utf8'),
  await fs.promises.readFile('/no/such/file', 'utf8'),
];
export const exists = (): boolean[] => [existsSync('/no/such/file'), fs.existsSync('/no/such/file')];
export const machine = (): string => os.hostname();
export const branch = async (): Promise<string> =>
  (await promisify(execFile)('no-such-command', ['branch'])).stdout;
export const size = async (): Promise<number> => (await keptStat('.')).size;
