import { execFile } from 'node:child_process';
import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { deadLinksOf } from '../../tooling/src/dead-links.ts';
import { inCheckout } from './checkout.ts';

const run = promisify(execFile);

// `prepare` is not among them: npm runs it for a git dependency only, to build the package.
const INSTALL_SCRIPTS = ['preinstall', 'install', 'postinstall'];

/** What publint and arethetypeswrong hold against a tarball, its install scripts and its dead links. */
export async function problemsOf(tarball: string): Promise<string[]> {
  const { buffer } = new Uint8Array(await readFile(tarball));
  const { messages, pkg } = await publint({ pack: { tarball: buffer }, strict: true });
  const { scripts = {}, exports = {} } = pkg as { scripts?: object; exports?: object };
  const isOnlyCommand = Object.keys(exports).join() === './package.json';
  return [
    ...messages.map(message => formatMessage(message, pkg) ?? message.code),
    ...INSTALL_SCRIPTS.filter(name => name in scripts).map(name => `It has a ${name} script.`),
    ...(isOnlyCommand ? [] : await typeProblemsOf(tarball)),
    ...(await linkProblemsOf(tarball)),
  ];
}

async function linkProblemsOf(tarball: string): Promise<string[]> {
  const folder = await mkdtemp(join(tmpdir(), 'semantic-mocking-unpacked-'));
  try {
    await run('tar', ['-xzf', tarball, '-C', folder, '--strip-components=1']);
    const pages = (await readdir(folder, { recursive: true })).filter(
      path => path.endsWith('.md') && !path.startsWith('node_modules'),
    );
    if (!pages.includes('README.md')) return ['It has no README.'];
    return pages.flatMap(page => deadLinksOf(folder, page).map(link => `${page} has a dead link: ${link}`));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function typeProblemsOf(tarball: string): Promise<string[]> {
  // The strict profile includes node10. Its exit code is 0 for a package without types.
  const args = [tarball, '--profile=strict', '--format=ascii', '--no-color', '--no-definitely-typed'];
  const { stdout } = await run(inCheckout('consumer-tests/node_modules/.bin/attw'), args).catch(
    (error: { stdout?: string; message: string }) => ({ stdout: `${error.message}\n${error.stdout}` }),
  );
  return stdout.includes('No problems found') ? [] : [stdout];
}
