import { patternSources } from '../files/filter.ts';
import type { InterceptOptions } from '../files/options.ts';
import type { JestContext } from '../jest/wrapped.ts';
import { faultStatement, setUpStatement, type Fault, type SetUp } from './fault.ts';
import { includeFault } from './include.ts';

/** What decides which transformer gets a file, as data. The patterns are the sources of regular expressions. */
interface Routes {
  readonly root: string;
  readonly entries: readonly { readonly pattern: string; readonly isOurs: boolean }[];
  readonly ignored: readonly string[];
  readonly setUpFiles: readonly string[];
  readonly include: readonly string[];
  readonly exclude: readonly string[];
}

/** The statements that tell the core of a wrong set-up. Only CommonJS can ask Jest which files it has loaded. */
export function jestSetUp(
  options: InterceptOptions,
  { config, transformerConfig }: JestContext,
): { commonJs: string; module: string } {
  const root = config.rootDir;
  const ofInclude = faultStatement(includeFault(options, root, "Jest's rootDir"));
  const routes: Routes = {
    root,
    entries: (config.transform ?? []).map(([pattern, transformer, settings]) => ({
      pattern,
      // A transformer of the project's own may pass its files on to this one.
      isOurs:
        settings === transformerConfig || /intercept[\\/](?:dist[\\/])?jest\.[cm]?js$/.test(transformer),
    })),
    ignored: config.transformIgnorePatterns ?? [],
    setUpFiles: [...(config.setupFiles ?? []), ...(config.setupFilesAfterEnv ?? [])],
    include: patternSources(root, options.include ?? '**'),
    exclude: patternSources(root, options.exclude ?? []),
  };
  const watching = `(${String(watchLoadedFiles)})(${JSON.stringify(routes)}, require)`;
  return { commonJs: ofInclude || setUpStatement(watching, { passesRequire: true }), module: ofInclude };
}

/** It runs in the tests' realm, as text, so it refers to nothing outside itself. */
function watchLoadedFiles(routes: Routes, load: Partial<NodeJS.Require>): SetUp {
  const { root, entries, ignored, setUpFiles, include, exclude } = routes;
  const matches = (patterns: readonly string[], path: string): boolean =>
    patterns.some(pattern => new RegExp(pattern).test(path));
  const entriesFor = (file: string): Routes['entries'] =>
    matches(ignored, file) ? [] : entries.filter(({ pattern }) => matches([pattern], file));
  const fromRoot = (file: string): string => file.slice(root.length + 1).replaceAll('\\', '/');
  const isShadowed = (file: string): boolean => entriesFor(file).findIndex(({ isOurs }) => isOurs) > 0;
  const isComponent = (file: string): boolean => /\.(?:vue|svelte|mdx)$/.test(file);

  function missedFiles(): string[] {
    return Object.keys(load.cache ?? {}).filter(file => {
      if (file.includes('node_modules') || !file.startsWith(root) || setUpFiles.includes(file)) return false;
      if (!isComponent(file) && !/\.[cm]?[jt]sx?$/.test(file)) return false;
      const path = fromRoot(file);
      return matches(include, path) && !matches(exclude, path) && !entriesFor(file)[0]?.isOurs;
    });
  }

  function faultOf(file: string | undefined): Fault | undefined {
    if (file === undefined) return undefined;
    const [entry] = entriesFor(file);
    const wrap = "Wrap that entry's transformer in @semantic-mocking/intercept/jest";
    const [cause, remedy] = !entry
      ? ["no entry of Jest's transform takes it", "Add the file's extension to the pattern"]
      : isShadowed(file)
        ? [
            `the earlier entry '${entry.pattern}' of Jest's transform takes it`,
            'Remove that entry, or the preset that brings it',
          ]
        : [`the entry '${entry.pattern}' of Jest's transform takes it`, wrap];
    return {
      problem: `${fromRoot(file)} was not rewritten: ${cause}`,
      remedy: `${remedy}. If the file calls nothing that a test replaces, name it in the exclude option.`,
    };
  }

  /** Whether a module that the file names has the function, itself or one level down as in `fs.promises`. */
  function imports(file: string, fn: unknown): boolean {
    const text = process.getBuiltinModule('node:fs').readFileSync(file, 'utf8');
    const has = (value: unknown, levels: number): boolean =>
      value === fn ||
      (levels > 0 &&
        Object(value) === value &&
        Object.values(value as object).some(inner => has(inner, levels - 1)));
    return [...text.matchAll(/\b(?:from|import|require)\s*\(?\s*['"`]([^'"`\n]+)/g)].some(([, name]) => {
      try {
        const path = (): string => load.resolve!(name!, { paths: [file.replace(/[^\\/]+$/, '')] });
        return has(process.getBuiltinModule(name!) ?? load.cache![path()]?.exports, 2);
      } catch {
        // What cannot be found was not loaded.
        return false;
      }
    });
  }

  return {
    // An entry above ours for a few files may be meant. One for a whole extension is a leftover.
    fault: () =>
      faultOf(
        missedFiles().find(file => isShadowed(file) && isShadowed(`${root}/file${/\.\w+$/.exec(file)![0]}`)),
      ),
    faultFor: fn =>
      faultOf(missedFiles().find(file => isComponent(file) || isShadowed(file) || imports(file, fn))),
  };
}
