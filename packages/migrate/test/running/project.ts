import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { main } from '../../src/cli/main.ts';
import type { Report } from '../../src/report/report.ts';
import { memoize } from '../../src/project/memoize.ts';
import { scratch, type Tree } from '../scratch.ts';

/** A package's sources as one CommonJS file, so that these tests need no build. */
export const bundleOf = memoize(
  (entry: string) =>
    buildSync({
      entryPoints: [join(import.meta.dirname, '../../..', entry)],
      bundle: true,
      write: false,
      platform: 'node',
      target: 'node20',
      logLevel: 'silent',
      banner: { js: "'use strict';" },
      external: ['semantic-mocking'],
      alias: { '@semantic-mocking/abstractions': 'semantic-mocking' },
    }).outputFiles[0]!.text,
);

/** As a path, since a linked runner would look for the package beside itself. */
export const ADAPTER = './node_modules/semantic-mocking/node.js';

/** A project that has sinon, the runners and the library. */
export function project(tree: Tree) {
  const folder = scratch({
    'package.json': {},
    // Types would only make each conversion slower.
    'jsconfig.json': { compilerOptions: { lib: ['es5'], types: [], skipLibCheck: true } },
    'node_modules/semantic-mocking/index.d.ts': 'declare const library: any;\nexport = library;',
    'node_modules/semantic-mocking/package.json': { exports: { '.': './index.js', './node': './node.js' } },
    'node_modules/semantic-mocking/index.js': bundleOf('abstractions/src/index.ts'),
    'node_modules/semantic-mocking/node.js': bundleOf('adapter-node/src/index.ts'),
    ...tree,
  });
  for (const name of ['sinon', 'jest', 'mocha', 'vitest']) folder.install(name);

  async function run(command: string, ...args: string[]) {
    const printed = { stdout: '', stderr: '' };
    const to = (stream: keyof typeof printed) => ({ write: (text: string) => (printed[stream] += text) });
    const code = await main(['test', '--write', '--run', command, ...args], {
      cwd: folder.root,
      env: { PATH: process.env['PATH'], HOME: folder.root, npm_config_update_notifier: 'false' },
      stdout: to('stdout'),
      stderr: to('stderr'),
    });
    return { code, ...printed };
  }

  async function report(command: string) {
    const { code, stdout, stderr } = await run(command, '--json');
    if (code !== 0) throw new Error(stderr);
    return JSON.parse(stdout) as Report;
  }
  return { ...folder, run, report };
}
