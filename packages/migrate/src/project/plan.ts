import { dirname } from 'node:path';
import { sourceFilesIn } from '../files/find-files.ts';
import { readText } from '../files/originals.ts';
import { isBuildOutput } from './build-outputs.ts';
import type { Config } from './config.ts';
import type { Configs } from './configs.ts';
import { helpersWithHiddenUses } from './hidden-uses.ts';
import { importGraphOf, type DeadEnd } from './import-graph.ts';
import { workspaceFolderOf } from './manifests.ts';
import { mentionsExports, mentionsMocks } from './mock-words.ts';
import type { Resolve } from './resolver.ts';

/** Files that are converted together, in one program. */
export interface Batch {
  /** Those with the most named files come first. */
  readonly configs: readonly [Config, ...Config[]];
  readonly named: readonly string[];
  /** The named files, those of their configs, and any other that could use their mocks. */
  readonly roots: readonly string[];
}

/** How the named files are converted. */
export interface Plan {
  readonly batches: readonly Batch[];
  /** Helpers that must not change, each with the import that cannot be followed. */
  readonly hiddenUses: ReadonlyMap<string, DeadEnd>;
}

/** Makes a batch for each config with mocks. Configs that share a helper share a batch, since a mock is converted whole. */
export function planBatches(named: ReadonlyMap<string, string>, configs: Configs, resolve: Resolve): Plan {
  const withMocks = [...named.keys()].filter(file => mentionsMocks(named.get(file)!));
  const helpers = withMocks.filter(file => mentionsExports(named.get(file)!));
  const graph = importGraphOf(textsAround(helpers, named, configs), configs, resolve);
  const namedIn = groupedByConfig(named.keys(), configs);

  let groups: Set<Config>[] = [];
  for (const [config, files] of groupedByConfig(withMocks, configs)) {
    const sharing = [...graph.dependentsOf(files)].filter(file => named.has(file)).map(configs.of);
    const overlapping = groups.filter(group => sharing.some(other => group.has(other)));
    const merged = new Set([config, ...sharing, ...overlapping.flatMap(group => [...group])]);
    groups = [...groups.filter(group => !overlapping.includes(group)), merged];
  }

  const batches = groups.map((group): Batch => {
    const [main, ...others] = [...group].toSorted((a, b) => namedIn.get(b)!.length - namedIn.get(a)!.length);
    const files = [...group].flatMap(config => namedIn.get(config)!);
    const users = graph.dependentsOf(withMocks.filter(file => group.has(configs.of(file))));
    const ofConfigs = [...group].flatMap(config => [...config.files, ...straysOf(config, configs)]);
    const roots = new Set([...files, ...ofConfigs, ...users]);
    return { configs: [main!, ...others], named: files, roots: [...roots] };
  });
  return { batches, hiddenUses: helpersWithHiddenUses(helpers, graph.deadEnds) };
}

function groupedByConfig(files: Iterable<string>, configs: Configs): Map<Config, string[]> {
  const groups = new Map<Config, string[]>();
  for (const file of files) {
    const config = configs.of(file);
    if (!groups.has(config)) groups.set(config, []);
    groups.get(config)!.push(file);
  }
  return groups;
}

/** Files with mocks that no config includes, such as a set-up file that restores them all. */
function straysOf(config: Config, configs: Configs): string[] {
  return sourceFilesIn(config.folder)
    .filter(file => !config.files.has(file) && configs.of(file) === config)
    .filter(file => !isBuildOutput(file, configs) && mentionsMocks(readText(file) ?? ''));
}

/** Every source file that could import one of the helpers, named or not. */
function* textsAround(
  helpers: readonly string[],
  named: ReadonlyMap<string, string>,
  configs: Configs,
): Generator<readonly [string, string]> {
  if (helpers.length === 0) return;
  yield* named;
  const folders = new Set(helpers.map(file => workspaceFolderOf(dirname(file)) ?? configs.of(file).folder));
  for (const file of new Set([...folders].flatMap(sourceFilesIn))) {
    if (!named.has(file) && !isBuildOutput(file, configs)) yield [file, readText(file) ?? ''];
  }
}
