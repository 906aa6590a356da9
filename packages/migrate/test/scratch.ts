import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** The content of each file. An object is written as JSON. */
export type Tree = Record<string, string | Buffer | object>;

/** A folder outside the checkout, which is removed after the test. */
export function scratch(tree: Tree) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'semantic-mocking-migrate-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const at = (path: string) => join(root, path);
  function made(path: string) {
    mkdirSync(dirname(at(path)), { recursive: true });
    return at(path);
  }
  for (const [path, content] of Object.entries(tree)) {
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    writeFileSync(made(path), isRaw ? content : JSON.stringify(content));
  }
  const link = (path: string, target: string) => symlinkSync(target, made(path), 'junction');
  return {
    root,
    at,
    link,
    read: (path: string) => readFileSync(at(path), 'utf8'),
    bytes: (path: string) => readFileSync(at(path)),
    list: (folder = '') => readdirSync(at(folder)).toSorted(),
    relative: (paths: Iterable<string>) => [...paths].map(path => path.slice(root.length + 1)).toSorted(),
    /** Lends the folder one of this package's dev dependencies. */
    install: (name: string) =>
      link(`node_modules/${name}`, join(import.meta.dirname, '../node_modules', name)),
  };
}
