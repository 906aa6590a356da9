import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { checkVersion } from '../../../src/core/engine/version.ts';

/** What the check warns of, over an engine of this version. */
function warningsOver(version: string | undefined): unknown[] {
  const folder = mkdtempSync(join(tmpdir(), 'semantic-mocking-engine-'));
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => {
    warn.mockRestore();
    rmSync(folder, { recursive: true, force: true });
  });
  mkdirSync(join(folder, 'node_modules/engine'), { recursive: true });
  if (version) writeFileSync(join(folder, 'node_modules/engine/package.json'), JSON.stringify({ version }));
  checkVersion({
    name: 'engine',
    from: pathToFileURL(join(folder, 'a.js')).href,
    oldest: '5.1.1',
    newestMajor: 22,
  });
  return warn.mock.calls.flat();
}

test.each(['5.1.1', '5.10.0', '10.0.0', '22.9.9', '22.0.0-beta.1', undefined])('%s is fine', version => {
  expect(warningsOver(version)).toEqual([]);
});

test.each(['4.9.9', '5.0.10', '5.1.0'])('%s is refused', version => {
  expect(() => warningsOver(version)).toThrow(`supports engine 5.1.1 to 22.x, but ${version} is installed.`);
});

test('a newer one gets a warning', () => {
  expect(warningsOver('23.0.0')).toEqual([expect.stringContaining('but 23.0.0 is installed')]);
});

test.each(['sinon', 'jest', 'vitest', 'tsmockito'])(
  'the adapter for %s checks for its peer range',
  adapter => {
    const read = (path: string) =>
      readFileSync(join(import.meta.dirname, `../../../../adapter-${adapter}`, path), 'utf8');
    const [, name, oldest, major] = /name: '(.+)',\s+from: .*\s+oldest: '(.+)',\s+newestMajor: (\d+)/.exec(
      read('src/index.ts'),
    )!;
    const range: string = JSON.parse(read('package.json')).peerDependencies[name!];
    expect(/[\d.]+/.exec(range)![0]).toBe(oldest);
    expect(range).toMatch(new RegExp(`(?:\\^${major}\\.[\\d.]+|<${Number(major) + 1})$`));
  },
);
