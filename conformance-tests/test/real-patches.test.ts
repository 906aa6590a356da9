import 'reflect-metadata';
import childProcess, { execFile, execFileSync } from 'node:child_process';
import fs, { existsSync, mkdtempSync, rmSync } from 'node:fs';
import fsPromises, { writeFile } from 'node:fs/promises';
import os, { EOL, tmpdir } from 'node:os';
import { join } from 'node:path';
import { mock as nodeMock } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { Controller, Get } from '@nestjs/common';
import { MetadataScanner } from '@nestjs/core';
import { PathsExplorer } from '@nestjs/core/router/paths-explorer.js';
import {
  allInstances,
  anyCall,
  arg,
  restoreAll,
  spyOn,
  stubMethod,
  times,
  UnexpectedCallError,
  useAdapter,
  VerificationError,
} from '@semantic-mocking/abstractions';
import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';
import sinon from 'sinon';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { engines } from './engines.ts';

afterEach(restoreAll);

function scratchFile() {
  const folder = mkdtempSync(join(tmpdir(), 'semantic-mocking-patches-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, 'written');
}

const descriptorsOfGlobals = (...names: string[]) =>
  names.map(name => Object.getOwnPropertyDescriptor(globalThis, name));

describe.each(engines)('$adapter.name', ({ adapter }) => {
  beforeEach(() => void useAdapter(adapter));

  describe('promisify', () => {
    test.each(['original', 'throw'] as const)(
      'meets the arrangement of execFile in mode %s',
      async unarranged => {
        const file = scratchFile();
        const spy = spyOn(childProcess, { unarranged });
        spy.when(c => anyCall(c.execFile)).callsBack(null, 'out', 'err');
        for (const run of [childProcess.execFile, execFile])
          expect(await promisify(run)('touch', [file])).toEqual({ stdout: 'out', stderr: 'err' });
        spy.when(c => anyCall(c.execFile)).callsBack(new Error('failed'), '', 'why');
        await expect(promisify(execFile)('touch', [file])).rejects.toMatchObject({
          message: 'failed',
          stderr: 'why',
        });
        spy.verify(c => c.execFile('touch', [file], arg.any()), 3);
        expect(existsSync(file)).toBe(false);
      },
    );

    test('takes the whole result from a fake that calls back with it', async () => {
      const run = stubMethod(childProcess, 'execFile');
      run.when().calls((...args) => args.at(-1)(null, { stdout: 'out' }));
      expect(await promisify(execFile)('touch', [scratchFile()])).toEqual({ stdout: 'out' });
      run.when().callsBack(Object.assign(new Error('failed'), { stderr: 'why' }));
      await expect(promisify(execFile)('touch', [scratchFile()])).rejects.toMatchObject({ stderr: 'why' });
      run.when().callsBack(null, Buffer.from('out'), '');
      expect(await promisify(execFile)('touch', [scratchFile()])).toEqual({
        stdout: Buffer.from('out'),
        stderr: '',
      });
    });

    test('runs and counts what is not arranged, and a strict spy refuses it', async () => {
      const spy = spyOn(childProcess, 'execFile');
      const running = promisify(execFile)(process.execPath, ['--print', '1 + 1']);
      expect([running.child.pid! > 0, (await running).stdout.trim()]).toEqual([true, '2']);
      spy.verify(c => anyCall(c.execFile), times.once);

      const file = scratchFile();
      spyOn(childProcess, 'exec', { unarranged: 'throw' });
      await expect(promisify(childProcess.exec)(`touch ${file}`)).rejects.toThrow(UnexpectedCallError);
      expect(existsSync(file)).toBe(false);
    });

    test('needs no callback in a selector, and meets an earlier spy too', async () => {
      const file = scratchFile();
      const earlier = spyOn(childProcess, { unarranged: 'throw' });
      const later = spyOn(childProcess, 'execFile');
      await expect(promisify(execFile)('touch', [file])).rejects.toThrow(UnexpectedCallError);
      earlier.when(c => c.execFile('touch', [file])).callsBack(null, 'out', '');
      expect(await promisify(execFile)('touch', [file])).toEqual({ stdout: 'out', stderr: '' });
      later.when(c => c.execFile('touch', [file])).throws(new Error('arranged'));
      await expect(promisify(execFile)('touch', [file])).rejects.toThrow('arranged');
      later.verify(c => c.execFile('touch', [file]), 3);
      expect(existsSync(file)).toBe(false);
    });

    test("keeps the conventions of Node's other functions", async () => {
      const [files, globals] = [spyOn(fs, ['exists', 'read']), spyOn(globalThis, 'setTimeout')];
      files.when(f => f.exists('/nowhere', arg.any())).callsBack(true);
      files.when(f => anyCall(f.read)).callsBack(null, 2, 'bytes');
      globals.when(g => g.setTimeout(arg.any(), 3_600_000)).callsBack();
      expect(await promisify(fs.exists)('/nowhere')).toBe(true);
      expect(await promisify(fs.read)(0, Buffer.alloc(2), 0, 2, 0)).toEqual({
        bytesRead: 2,
        buffer: 'bytes',
      });
      expect(await promisify(setTimeout)(3_600_000, 'late')).toBe('late');
    });
  });

  test('realpath.native does not lead around a strict spy', () => {
    spyOn(fs, 'realpathSync', { unarranged: 'throw' });
    expect(() => fs.realpathSync.native('.')).toThrow(UnexpectedCallError);
  });

  test("a named import of Node's follows the patch and the restore", async () => {
    const [file, real] = [scratchFile(), writeFile];
    const spy = spyOn(fsPromises, { unarranged: 'ignore' });
    await writeFile(file, 'text');
    expect(() => spy.verify(f => anyCall(f.writeFile), times.never)).toThrow('happened once');
    spy.restore();
    expect([existsSync(file), writeFile]).toEqual([false, real]);

    const lineEnd = EOL;
    const system = spyOn(os, 'EOL');
    system.when(o => o.EOL).returns('\r');
    expect(EOL).toBe('\r');
    system.restore();
    expect(EOL).toBe(lineEnd);
  });

  test("another tool's mocks do not stay in named imports", async () => {
    const stub = sinon.stub(fs, 'existsSync').returns(true);
    nodeMock.timers.enable({ apis: ['setTimeout'] });
    spyOn(fsPromises, 'writeFile').restore();
    stub.restore();
    nodeMock.timers.reset();
    expect([existsSync('/nowhere'), await sleep(1, 'woke')]).toEqual([false, 'woke']);
  });

  test.each(['original', 'ignore'] as const)(
    'NestJS finds the routes of a patched controller in mode %s',
    unarranged => {
      class Users {
        list() {
          return ['Ada'];
        }
      }
      Get('all')(Users.prototype, 'list', Object.getOwnPropertyDescriptor(Users.prototype, 'list')!);
      Controller('users')(Users);
      const users = allInstances(Users, { unarranged });
      users.when(u => u.list()).returns(['Bo']);
      const routes = new PathsExplorer(new MetadataScanner()).scanForPaths(new Users());
      expect(routes.map(({ path, targetCallback }) => [path, (targetCallback as () => unknown)()])).toEqual([
        [['/all'], ['Bo']],
      ]);
    },
  );

  test.each([
    ['jsdom', () => new JSDOM('', { url: 'https://example.test' }).window],
    ['happy-dom', () => new Window()],
  ])('localStorage is patched on %s, apart from sessionStorage, and keeps its items', (_name, open) => {
    const { localStorage, sessionStorage } = open() as { localStorage: Storage; sessionStorage: Storage };
    localStorage.setItem('theme', 'dark');
    const [local, session] = [spyOn(localStorage), spyOn(sessionStorage, 'getItem')];
    local.when(s => s.getItem('token')).returns('abc');
    local.when(s => anyCall(s.setItem));
    localStorage.setItem('lost', 'yes');
    expect([
      localStorage.getItem('token'),
      localStorage.getItem('theme'),
      sessionStorage.getItem('token'),
    ]).toEqual(['abc', 'dark', null]);
    local.verify(s => s.getItem('token'), times.once);
    session.verify(s => s.getItem('token'), times.once);
    local.when(s => s['user']).returns('ada');
    expect([localStorage['user'], localStorage.getItem('theme')]).toEqual(['ada', 'dark']);
    local.restore();
    session.restore();
    expect([localStorage.length, sessionStorage.length, localStorage.getItem('token')]).toEqual([1, 0, null]);
    expect(Object.keys(localStorage)).toEqual(['theme']);
  });

  test('a variable of process.env is arranged for child processes too, and restored', () => {
    const before = { ...process.env };
    const [all, one] = [spyOn(process.env), spyOn(process.env, 'SEMANTIC_MOCKING_UNSET')];
    all.when(e => e['HOME']).returns('/fake');
    all.when(e => e['PATH']).returns(undefined);
    one.when(e => e['SEMANTIC_MOCKING_UNSET']).returns('set');
    expect([process.env['HOME'], os.homedir(), 'PATH' in process.env]).toEqual(['/fake', '/fake', false]);
    expect(
      execFileSync(process.execPath, ['--print', 'process.env.SEMANTIC_MOCKING_UNSET'], { encoding: 'utf8' }),
    ).toContain('set');
    restoreAll();
    expect({ ...process.env }).toEqual(before);
  });

  describe('the global object', () => {
    test('can be left to the hook', () => {
      const { fetch } = globalThis;
      spyOn(globalThis);
      expect(globalThis.fetch).not.toBe(fetch);
    });

    test('keeps its classes and its data on a strict spy', () => {
      const names = ['Response', 'Blob', 'atob', 'crypto', 'process', 'Buffer'];
      const spy = spyOn(globalThis, { unarranged: 'throw' });
      const seen = [
        new Response('a').status,
        typeof crypto.randomUUID,
        Buffer.from('a').length,
        typeof process.pid,
      ];
      let refusal: unknown;
      try {
        atob('YQ==');
      } catch (error) {
        refusal = error;
      }
      spy.restore();
      expect([seen, refusal]).toEqual([[200, 'function', 1, 'number'], expect.any(UnexpectedCallError)]);
      const before = descriptorsOfGlobals(...names);
      spyOn(globalThis).restore();
      expect(descriptorsOfGlobals(...names)).toEqual(before);
    });

    test('gets its timer back after two spies under one fake clock, and after fakes without a mark', () => {
      const before = descriptorsOfGlobals('setTimeout');
      const first = spyOn(globalThis, 'setTimeout');
      vi.useFakeTimers();
      first.restore();
      const second = spyOn(globalThis, 'setTimeout');
      vi.useRealTimers();
      second.restore();
      expect(descriptorsOfGlobals('setTimeout')).toEqual(before);

      nodeMock.timers.enable({ apis: ['setTimeout'] });
      const third = spyOn(globalThis, 'setTimeout');
      nodeMock.timers.reset();
      third.restore();
      expect(descriptorsOfGlobals('setTimeout')).toEqual(before);
    });

    test('a spy on the Date that fake timers have replaced cannot be verified', () => {
      const clock = spyOn(Date, 'now');
      vi.useFakeTimers();
      onTestFinished(() => void vi.useRealTimers());
      clock.clearCalls();
      Date.now();
      expect(() => clock.verify(d => d.now(), times.never)).toThrow('was replaced after it was patched');
    });

    const fakeTimers = {
      Vitest: () => (vi.useFakeTimers(), () => void vi.useRealTimers()),
      sinon: () => sinon.useFakeTimers().restore,
    };
    const withNodes = {
      ...fakeTimers,
      'node:test': () => (
        nodeMock.timers.enable({ apis: ['Date', 'setTimeout'] }),
        () => nodeMock.timers.reset()
      ),
    };
    test.each(Object.entries(withNodes))(
      "a spy on %s's fake clock can be verified once both have ended",
      (_, start) => {
        const stop = start();
        const [clock, timers] = [spyOn(Date, 'now'), spyOn(globalThis, ['setTimeout', 'clearTimeout'])];
        setTimeout(() => {}, Date.now() % 10);
        stop();
        clock.restore();
        timers.restore();

        clock.verify(d => d.now());
        timers.verify(g => anyCall(g.setTimeout), times.once);
        timers.verify(g => anyCall(g.clearTimeout), times.never);
        expect(() => clock.verify(d => d.now(), times.never)).toThrow(VerificationError);
        clock.clearCalls();
        clock.verify(d => d.now(), times.never);
      },
    );

    test('what a patch saw before it was replaced can be verified after the restore', () => {
      const real = { run: () => 1 };
      const spy = spyOn(real);
      real.run();
      real.run = () => 2;
      spy.restore();
      spy.verify(r => r.run(), times.once);
    });

    test.each(Object.entries(fakeTimers))(
      "gets its timers back, in any order with %s's fake ones",
      (_name, fake) => {
        const names = ['setTimeout', 'clearInterval', 'setImmediate'];
        const before = descriptorsOfGlobals(...names);
        const patch = () => spyOn(globalThis);
        for (const isPatchedFirst of [true, false]) {
          for (const isRestoredFirst of [true, false]) {
            const early = isPatchedFirst && patch();
            const useRealTimers = fake();
            const spy = early || patch();
            if (isRestoredFirst) spy.restore();
            const isFake = 'clock' in setTimeout;
            useRealTimers();
            spy.restore();
            expect([isFake, descriptorsOfGlobals(...names)]).toEqual([true, before]);
          }
        }
      },
    );
  });

  test("an engine's own spy that is restored from under a patch does not come back", () => {
    for (const spyNatively of [
      (real: { run(): number }) => vi.spyOn(real, 'run'),
      (real: { run(): number }) => sinon.stub(real, 'run'),
    ]) {
      const run = () => 1;
      const real = { run };
      const native = spyNatively(real);
      const spy = spyOn(real);
      if ('restore' in native) native.restore();
      else native.mockRestore();
      spy.restore();
      expect(real.run).toBe(run);
    }
  });
});
