import { readFileSync } from 'node:fs';
import { blocksOf, sectionOf } from '../../tooling/src/doc-examples.ts';
import { inCheckout } from './checkout.ts';
import type { Project } from './project.ts';
import { succeed } from './succeed.ts';
import { PINNED, pinned, type PinnedName } from './versions.ts';

const page = readFileSync(inCheckout('docs/getting-started.md'), 'utf8');

/** The text of each of a section's blocks in one language. */
export function textsOf(title: string, language: string): string[] {
  return blocksOf(sectionOf(page, title))
    .filter(block => block.language === language)
    .map(({ code }) => code.trim());
}

/** Writes a section's files, under the names that a reader sees in their first lines. */
export async function pasteFiles(project: Project, title: string): Promise<void> {
  for (const { code } of blocksOf(sectionOf(page, title))) {
    const name = /^\/\/ (\S+)\n/.exec(code)?.[1];
    if (name) await project.write(name, code);
  }
}

/** Runs a section's commands, with the tested versions, and with `tarball` in place of the repository. */
export async function runCommands(project: Project, title: string, tarball: string): Promise<void> {
  for (const line of textsOf(title, 'sh').flatMap(text => text.split('\n'))) {
    const [command, ...args] = line.split(' ').flatMap(word => {
      if (word === 'git+<url>') return [tarball, '--no-audit', '--no-fund', '--prefer-offline'];
      return word in PINNED ? pinned(word as PinnedName) : word;
    });
    await succeed(project, command!, ...args);
  }
}
