import fs from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { writeAll } from '../../src/files/write-all.ts';
import { scratch } from '../scratch.ts';

const NAMES = ['a.ts', 'b.ts', 'c.ts'];

afterEach(() => vi.restoreAllMocks());

function threeFiles() {
  const folder = scratch(Object.fromEntries(NAMES.map(name => [name, 'old'])));
  const replacements = NAMES.map(name => ({
    name,
    path: folder.at(name),
    before: Buffer.from('old'),
    after: Buffer.from('new'),
  }));
  return { ...folder, write: () => writeAll(replacements), contents: () => folder.list().map(folder.read) };
}

function failRenames(shouldFail: (call: number) => boolean) {
  const rename = fs.renameSync;
  let calls = 0;
  vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (shouldFail(++calls)) throw new Error('EBUSY');
    rename(from, to);
  });
}

test('every file is replaced, keeps its mode, and nothing else is left', () => {
  const { write, contents, at } = threeFiles();
  fs.chmodSync(at('b.ts'), 0o776);
  write();
  expect(contents()).toEqual(['new', 'new', 'new']);
  expect(fs.statSync(at('b.ts')).mode & 0o777).toBe(0o776);
});

test('a read-only file stops all', () => {
  const { write, contents, at } = threeFiles();
  fs.chmodSync(at('c.ts'), 0o444);
  expect(write).toThrow(/Cannot write c\.ts: it is read-only.*\nNo file was changed/);
  expect(contents()).toEqual(['old', 'old', 'old']);
});

test('an edit made during the run is not lost', () => {
  const { write, contents, at } = threeFiles();
  fs.writeFileSync(at('b.ts'), 'edited');
  expect(write).toThrow('Cannot write b.ts: it changed while the command ran');
  expect(contents()).toEqual(['old', 'edited', 'old']);
});

test('a failure after some files puts them back', () => {
  const { write, contents } = threeFiles();
  failRenames(call => call === 3);
  expect(write).toThrow('Cannot write c.ts: EBUSY\nNo file was changed.');
  expect(contents()).toEqual(['old', 'old', 'old']);
});

test('a file that cannot be put back keeps a copy, which the message names', () => {
  const { write, contents } = threeFiles();
  failRenames(call => call >= 2);
  expect(write).toThrow(/Copy their old text from:\n {2}a\.ts: .*\.migrate-\w+\.old$/);
  expect(contents()).toEqual(['old', 'new', 'old', 'old']);
});
