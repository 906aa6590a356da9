import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { InputError, messageOf } from './input-error.ts';

/** The new content of a file. */
export interface Replacement {
  readonly path: string;
  /** The path, for messages. */
  readonly name: string;
  readonly before: Buffer;
  readonly after: Buffer;
}

/** Both contents wait beside the file, so that neither the change nor its undoing needs space. */
interface Staged extends Replacement {
  readonly fresh: string;
  readonly backup: string;
}

/** Those that ask a process to end. */
export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Replaces every file, or throws and leaves every file as it was. */
export function writeAll(replacements: readonly Replacement[]): void {
  const staged = replacements.map(replacement => {
    const stem = join(dirname(replacement.path), `.migrate-${randomBytes(6).toString('hex')}`);
    return { ...replacement, fresh: `${stem}.new`, backup: `${stem}.old` };
  });
  const replaced: Staged[] = [];
  let stranded: Staged[] = [];
  let current: Staged | undefined;

  // While a signal has a listener, it cannot end the process between two files.
  const wait = (): void => {};
  for (const signal of SIGNALS) process.on(signal, wait);
  try {
    for (current of staged) stage(current);
    for (current of staged) {
      fs.renameSync(current.fresh, current.path);
      replaced.push(current);
    }
  } catch (error) {
    stranded = replaced.filter(({ backup, path }) => !succeeds(() => fs.renameSync(backup, path)));
    throw new InputError(
      `Cannot write ${current?.name}: ${messageOf(error)}\n${stateAfterFailure(stranded)}`,
    );
  } finally {
    for (const file of staged) {
      succeeds(() => fs.rmSync(file.fresh, { force: true }));
      if (!stranded.includes(file)) succeeds(() => fs.rmSync(file.backup, { force: true }));
    }
    for (const signal of SIGNALS) process.off(signal, wait);
  }
}

/** Undoes `writeAll`. If something else has changed a file since, it keeps that text elsewhere, and throws. */
export function putBack(replacements: readonly Replacement[]): void {
  const faults = replacements.flatMap(({ path, name, before, after }) => {
    const found = fs.existsSync(path) ? fs.readFileSync(path) : after;
    if (!succeeds(() => fs.writeFileSync(path, before)))
      return `${name} could not be put back. Its old text is in ${keptCopy(path, before)}.`;
    if (found.equals(after) || found.equals(before)) return [];
    return `${name} changed while the tests ran. It has its old text again, and the changed one is in ${keptCopy(path, found)}.`;
  });
  if (faults.length > 0)
    throw new InputError(
      `${faults.join('\n')}\nRun again with a command that edits no test, and edit none meanwhile.`,
    );
}

function keptCopy(path: string, bytes: Buffer): string {
  const copy = join(fs.mkdtempSync(join(tmpdir(), 'semantic-mocking-kept-')), basename(path));
  fs.writeFileSync(copy, bytes);
  return copy;
}

function stage({ path, before, after, fresh, backup }: Staged): void {
  const { mode, uid, gid } = fs.statSync(path);
  // A rename would replace even a file that its owner has locked.
  if ((mode & 0o222) === 0) throw new Error('it is read-only. Make it writable, or leave it out.');
  fs.accessSync(path, fs.constants.W_OK);
  if (!fs.readFileSync(path).equals(before))
    throw new Error('it changed while the command ran. Run it again.');
  for (const [copy, bytes] of [
    [fresh, after],
    [backup, before],
  ] as const) {
    fs.writeFileSync(copy, bytes, { flag: 'wx', mode });
    // Only root may give a file away, and some file systems have no modes.
    succeeds(() => fs.chownSync(copy, uid, gid));
    succeeds(() => fs.chmodSync(copy, mode));
  }
}

function stateAfterFailure(stranded: readonly Staged[]): string {
  if (stranded.length === 0) return 'No file was changed.';
  const copies = stranded.map(({ name, backup }) => `\n  ${name}: ${backup}`);
  return `These files could not be put back. Copy their old text from:${copies.join('')}`;
}

function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}
