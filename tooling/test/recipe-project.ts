import { spawnSync } from 'node:child_process';
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { filesOf, sectionOf } from '../src/doc-examples.ts';
import { root } from '../src/packages.ts';

export type Files = ReturnType<typeof filesOf>;

const settings = join(root, 'recipes');
const read = (page: string) => readFileSync(join(root, 'docs', page), 'utf8');
const sections = read('recipes.md').split(/^## /m).slice(1);
const setUp = new Map(filesOf(sectionOf(read('getting-started.md'), 'Set up Vitest')));

export const recipes = sections.map(section => {
  const title = section.slice(0, section.indexOf('\n'));
  return { title, slug: title.toLowerCase().replaceAll(' ', '-'), files: filesOf(section) };
});

// Prisma's command downloads two engines that generating never runs, unless it is given a file for each.
const OFFLINE_PRISMA = {
  PRISMA_SCHEMA_ENGINE_BINARY: import.meta.filename,
  PRISMA_QUERY_ENGINE_LIBRARY: import.meta.filename,
  // No address, so that any other download fails the test.
  PRISMA_BINARIES_MIRROR: 'offline:',
  CHECKPOINT_DISABLE: '1',
};

/** Writes each set of files to its subfolder, in a temporary project with the packages and settings of `recipes/`. */
export function recipeProject(subfolders: [path: string, files: Files][]) {
  const folder = mkdtempSync(join(tmpdir(), 'semantic-mocking-recipes-'));
  const write = (path: string, text: string) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  write('test-setup.ts', setUp.get('test-setup.ts')!);
  for (const [path, files] of subfolders) for (const [name, source] of files) write(join(path, name), source);
  write('tsconfig.json', JSON.stringify({ extends: join(settings, 'tsconfig.json'), include: ['**/*'] }));
  for (const name of ['package.json', 'vitest.config.mjs', 'dom-setup.ts'])
    copyFileSync(join(settings, name), join(folder, name));
  symlinkSync(join(settings, 'node_modules'), join(folder, 'node_modules'));

  function run(tool: string, ...args: string[]) {
    const command = join(tool === 'tsc' ? root : settings, 'node_modules/.bin', tool);
    const env = { ...process.env, ...OFFLINE_PRISMA };
    const { status, stdout, stderr } = spawnSync(command, args, { cwd: folder, env, encoding: 'utf8' });
    return { status, output: stdout + stderr };
  }

  return {
    folder,
    run,
    /** The tests import only types from a generated client, so running them does not need this. */
    generateTypes() {
      for (const [path, files] of subfolders) {
        if (!files.some(([name]) => name === 'schema.prisma')) continue;
        const { status, output } = run('prisma', 'generate', '--no-hints', `--schema=${path}/schema.prisma`);
        if (status !== 0) throw new Error(output);
      }
    },
    [Symbol.dispose]: () => rmSync(folder, { recursive: true, force: true }),
  };
}
