import { createRequire, syncBuiltinESMExports } from 'node:module';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { fails } from '../../../../../conformance-tests/src/support/check.ts';
import { restoreAll, spyOn, times } from '../../support/library.ts';

const require = createRequire(import.meta.url);
const named = require('./named-imports.mjs') as Pick<typeof fs, 'realpathSync'> &
  Pick<typeof os, 'EOL' | 'hostname'> &
  Pick<typeof process, 'cwd'> &
  Pick<typeof timers, 'setInterval'> &
  Pick<typeof util, 'TextEncoder'> & { sleep(delay: number, value: string): Promise<string> };

const fs = process.getBuiltinModule('node:fs');
const os = process.getBuiltinModule('node:os');
const timers = process.getBuiltinModule('node:timers');
const util = process.getBuiltinModule('node:util');
const { EOL, hostname } = os;

afterEach(() => {
  restoreAll();
  vi.restoreAllMocks();
  os.hostname = hostname;
  syncBuiltinESMExports();
});

describe("a named import of one of Node's modules", () => {
  test('follows the patch and the restore', () => {
    const spy = spyOn(os, 'hostname');
    spy.when(o => o.hostname()).returns('arranged');
    expect(named.hostname()).toBe('arranged');
    fails(() => spy.verify(o => o.hostname(), times.never), 'it happened once');
    spy.restore();
    expect(named.hostname).toBe(hostname);
  });

  test('follows a patch that an arrangement adds, or turns into a property', () => {
    const spy = spyOn(os);
    const first = named.hostname;
    spy.when(o => o.hostname).returns(() => 'property');
    expect([first === hostname, named.hostname()]).toEqual([false, 'property']);
    spy.when(o => o.EOL).returns('arranged');
    expect(named.EOL).toBe('arranged');
  });

  test('follows a patch on process too', () => {
    const spy = spyOn(process, 'cwd');
    spy.when(p => p.cwd()).returns('/arranged');
    const seen = named.cwd();
    spy.restore();
    expect([seen, named.cwd()]).toEqual(['/arranged', process.cwd()]);
  });

  test('gets an arranged value, which neither counts as a read nor uses the answer up', () => {
    const spy = spyOn(os, 'EOL');
    spy.when(o => o.EOL).returns('first', 'second');
    expect(named.EOL).toBe('first');
    spy.verify(o => o.EOL, times.never);
    expect([os.EOL, os.EOL]).toEqual(['first', 'second']);
    spy.verify(o => o.EOL, 2);
    spy.restore();
    expect(named.EOL).toBe(EOL);
  });

  test('stays the very export while another member is patched', () => {
    const bound = hostname.bind(os);
    os.hostname = bound;
    spyOn(os, 'uptime');
    expect(named.hostname).toBe(bound);
    expect(named.setInterval).toBe(timers.setInterval);
    expect(named.EOL).toBe(EOL);
  });

  test('is left alone by a spy on any other object', () => {
    os.hostname = () => 'assigned';
    const spy = spyOn({ run: () => 1 });
    spy.when(o => o.run()).returns(2);
    spy.restore();
    expect(named.hostname).toBe(hostname);
  });
});

describe("another tool's mock of an export", () => {
  test('stays on the module, and ends in the named import when that tool ends it', () => {
    const other = vi.spyOn(os, 'hostname').mockReturnValue('mocked');
    spyOn(os, 'uptime').restore();
    expect(os.hostname).toBe(other);
    other.mockRestore();
    expect(named.hostname()).toBe(hostname());
  });

  test('leaves a class that can be constructed, and a function with its properties', () => {
    vi.spyOn(util, 'TextEncoder');
    vi.spyOn(fs, 'realpathSync');
    spyOn(os, 'uptime').restore();
    vi.restoreAllMocks();
    expect(new named.TextEncoder()).toBeInstanceOf(util.TextEncoder);
    expect(named.realpathSync.native).toBe(fs.realpathSync.native);
  });

  test('ends too if it is a fake timer of node:test', async () => {
    const fakeTimers = process.getBuiltinModule('node:test').mock.timers;
    onTestFinished(() => fakeTimers.reset());
    fakeTimers.enable({ apis: ['setTimeout'] });
    spyOn(os, 'uptime').restore();
    fakeTimers.reset();
    const sleeping = named.sleep(0, 'woke');
    const late = new Promise(resolve => setTimeout(resolve, 20, 'never woke'));
    expect(await Promise.race([sleeping, late])).toBe('woke');
  });
});

test('a spy does not load an experimental module, which would print a warning', () => {
  spyOn(os, 'uptime').restore();
  expect(Reflect.get(process, 'moduleLoadList')).not.toContain('NativeModule wasi');
});
