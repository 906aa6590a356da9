import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type * as Prettier from 'prettier';
import type { Format } from '../files/format-touched.ts';
import { usualLineEnding } from '../files/lines.ts';
import { declares, findInstalled, projectFoldersUpFrom } from './manifests.ts';
import { memoize } from './memoize.ts';

const prettierIn = memoize(async (folder: string): Promise<typeof Prettier | undefined> => {
  if (!findInstalled('prettier', folder)) return undefined;
  const anyFile = join(folder, 'index.js');
  const prettier = createRequire(anyFile)('prettier') as typeof Prettier;
  // Other tools install it for their own use.
  return declares('prettier', folder) || (await prettier.resolveConfigFile(anyFile)) ? prettier : undefined;
});

/** The project's own Prettier, set up for one file. There is none for a file that it ignores. */
export async function prettierFor(path: string, text: string): Promise<Format | undefined> {
  const folder = dirname(path);
  const prettier = await prettierIn(folder);
  if (!prettier) return undefined;

  const ignoreFiles = projectFoldersUpFrom(folder).map(above => join(above, '.prettierignore'));
  for (const ignorePath of ignoreFiles.filter(file => existsSync(file))) {
    if ((await prettier.getFileInfo(path, { ignorePath })).ignored) return undefined;
  }
  const config = await prettier.resolveConfig(path, { editorconfig: true });
  const options = { ...config, filepath: path, endOfLine: usualLineEnding(text), insertPragma: false };
  return async unformatted => prettier.format(unformatted, options);
}
