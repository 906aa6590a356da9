import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runTests } from '../../src/running/run-tests.ts';
import { scratch } from '../scratch.ts';
import { bundleOf } from './project.ts';

const PATIENT = { timeout: 50_000, interval: 20 };

// It ignores the polite signal.
const HANGS = `const fs = require('node:fs');
process.on('SIGTERM', () => {});
fs.writeFileSync('pid.tmp', String(process.pid));
fs.renameSync('pid.tmp', 'pid');
setInterval(() => {}, 1000);`;

const STARTS_A_RUN = `const { runTests } = require('./run-tests.js');
const file = { path: require.resolve('./a.txt'), name: 'a.txt', before: Buffer.from('old'), after: Buffer.from('new') };
runTests({ line: 'node hangs.js && echo done', cwd: __dirname, env: process.env }, [file])
  .catch(error => { process.exitCode = error.exitCode; });
process.on('SIGUSR2', () => { throw new Error('a crash'); });`;

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // Where no process collects orphans, an ended one stays listed.
    return !existsSync('/proc') || !readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z ');
  } catch {
    return false;
  }
}

test.skipIf(process.platform === 'win32').for([
  ['SIGINT', 130],
  ['SIGTERM', 143],
  ['SIGUSR2', 1],
  ['SIGKILL', null],
] as const)('after %s, the file is back and the tests are ended', async ([signal, exitCode]) => {
  const { root, at, read, list } = scratch({
    'a.txt': 'old',
    'hangs.js': HANGS,
    'run-tests.js': bundleOf('migrate/src/running/run-tests.ts'),
    'start.js': STARTS_A_RUN,
    'tmp/.keep': '',
  });
  const env = { PATH: process.env['PATH'], TMPDIR: at('tmp') };
  const child = spawn(process.execPath, ['start.js'], { cwd: root, env, stdio: 'ignore' });
  onTestFinished(() => void child.kill('SIGKILL'));
  const pid = await vi.waitFor(() => Number(read('pid')), PATIENT);
  expect([read('a.txt'), isRunning(pid)]).toEqual(['new', true]);

  child.kill(signal);
  expect((await once(child, 'exit'))[0]).toBe(exitCode);
  if (signal === 'SIGINT' || signal === 'SIGTERM') expect(read('a.txt')).toBe('old');
  await vi.waitFor(
    () => expect([read('a.txt'), isRunning(pid), list('tmp')]).toEqual(['old', false, ['.keep']]),
    PATIENT,
  );
});

function withFile(line: string) {
  const { root, at, read } = scratch({ 'a.txt': 'old' });
  const file = { path: at('a.txt'), name: 'a.txt', before: Buffer.from('old'), after: Buffer.from('new') };
  return {
    read,
    run: (limit?: number) => runTests({ line, cwd: root, env: { PATH: process.env['PATH'] } }, [file], limit),
  };
}

test('a run that does not end is ended', async () => {
  const { run, read } = withFile('node -e "setInterval(() => {}, 1000)"');
  expect(await run(1)).toMatchObject({ ending: 'no end' });
  expect(read('a.txt')).toBe('old');
});

test('the command sees the new text, in CI mode', async () => {
  const { run } = withFile(`node -p "process.env.CI + fs.readFileSync('a.txt')"`);
  expect(await run()).toMatchObject({ ending: 'exit code 0', output: 'truenew\n' });
});

test('an edit that is made during a run is kept elsewhere', async () => {
  const { run, read } = withFile(`node -e "fs.writeFileSync('a.txt', 'edited')"`);
  const { message } = (await run().catch((error: unknown) => error)) as Error;
  const copy = /the changed one is in (.*)\.\n/.exec(message)![1]!;
  onTestFinished(() => rmSync(dirname(copy), { recursive: true }));
  expect([read('a.txt'), readFileSync(copy, 'utf8')]).toEqual(['old', 'edited']);
});
