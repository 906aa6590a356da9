import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { putBack, SIGNALS, writeAll, type Replacement } from '../files/write-all.ts';
import { startGuardian } from './guardian.ts';
import { Interruption } from './interruption.ts';
import { installProbe } from './probe.ts';
import { readTests, type Results } from './results.ts';

/** The project's own test command, as a shell reads it. */
export interface TestCommand {
  readonly line: string;
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
}

const UNATTENDED = {
  // Runners then start no watch, and write no snapshot.
  CI: 'true',
  // A task runner that replays a run starts no test.
  NX_SKIP_NX_CACHE: 'true',
  TURBO_FORCE: 'true',
  WIREIT_CACHE: 'none',
  // If a test of node:test started this command, `node --test` would take itself for that test.
  NODE_TEST_CONTEXT: undefined,
};
const MOST_OUTPUT = 1_000_000;
const MILLISECONDS_TO_END = 2000;

/**
 * Runs the command once with these contents in the files. However it ends, they have their old contents afterwards,
 * and the command's processes are gone. A signal makes it throw an `Interruption`.
 */
export async function runTests(
  command: TestCommand,
  replacements: readonly Replacement[],
  milliseconds?: number,
): Promise<Results> {
  const interrupted = new AbortController();
  const onSignal = (signal: NodeJS.Signals): void => interrupted.abort(new Interruption(signal));
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'semantic-mocking-run-')));
  const guardian = startGuardian(folder, replacements);
  for (const signal of SIGNALS) process.on(signal, onSignal);
  try {
    writeAll(replacements);
    const limit = milliseconds === undefined ? [] : [AbortSignal.timeout(Math.ceil(milliseconds))];
    const stops = [interrupted.signal, ...limit];
    const ending = await execute(command, folder, stops, guardian.watch).finally(() => putBack(replacements));
    // A signal that came while the files were put back is heard only in a later turn.
    await setImmediate().then(() => setImmediate());
    interrupted.signal.throwIfAborted();
    const output = fs.readFileSync(join(folder, 'output')).subarray(-MOST_OUTPUT).toString();
    return { tests: readTests(folder), ending, output: stripVTControlCharacters(output) };
  } finally {
    guardian.dismiss();
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }
}

/** Gives how it ended. */
async function execute(
  { line, cwd, env }: TestCommand,
  folder: string,
  stops: readonly AbortSignal[],
  onStart: (pid: number) => void,
): Promise<string> {
  const output = fs.openSync(join(folder, 'output'), 'a');
  const child = spawn(line, {
    cwd,
    shell: true,
    // In a process group of its own, all that it starts can be ended with it.
    detached: process.platform !== 'win32',
    stdio: ['ignore', output, output],
    env: { ...env, ...UNATTENDED, ...installProbe(folder, env['NODE_OPTIONS']) },
  });
  fs.closeSync(output);
  await once(child, 'spawn');
  const pid = child.pid!;
  onStart(pid);

  let lastResort: NodeJS.Timeout | undefined;
  function stop(): void {
    endProcesses(pid, 'SIGTERM');
    lastResort ??= setTimeout(() => endProcesses(pid, 'SIGKILL'), MILLISECONDS_TO_END);
  }
  for (const each of stops) each.addEventListener('abort', stop);
  const [code, signal] = (await once(child, 'exit')) as [number | null, string | null];
  for (const each of stops) each.removeEventListener('abort', stop);
  clearTimeout(lastResort);
  if (process.platform !== 'win32') endProcesses(pid, 'SIGKILL');
  return lastResort ? 'no end' : (signal ?? `exit code ${code}`);
}

function endProcesses(pid: number, signal: NodeJS.Signals): void {
  try {
    if (process.platform === 'win32') spawnSync('taskkill', ['/T', '/F', '/PID', String(pid)]);
    else process.kill(-pid, signal);
  } catch {
    // None is left.
  }
}
