import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readText } from '../files/originals.ts';
import { namesIn } from '../files/paths.ts';
import { findInstalled, manifestIn, projectFoldersUpFrom } from './manifests.ts';
import { memoize } from './memoize.ts';
import { settingsInConfig, settingsInScript, type Setting, type Settings } from './runner-config.ts';
import type { Runner } from './runner.ts';

/** What the configuration of Jest or Vitest means for a conversion. */
export interface RunnerSettings {
  /** What any of the configs does to every mock between tests. */
  readonly betweenTests: readonly ('clear' | 'reset' | 'restore')[];
  /** Whether that may hold for only some of the tests. */
  readonly betweenTestsVaries: boolean;
  readonly requiresAssertions: boolean;
}

const ACTIONS = ['clear', 'reset', 'restore'] as const;
const CONFIG_NAME =
  /^(?:(?:jest|vitest|vite)(?:[.-].+)?\.config(?:\..+)?|jest-e2e|vitest\.workspace)\.(?:[cm]?[jt]s|json)$/;
const RUNS_TESTS = /\b(?:jest|vitest|(?:react-scripts|craco) test)\b/;

/** The settings of every way in which the tests of some folders are run. */
export function runnerSettingsOf(folders: readonly string[], runner: Runner | undefined): RunnerSettings {
  const runsOf = memoize(runsIn);
  const vitest = Number.parseInt(findInstalled('vitest', folders[0]!)?.version ?? '', 10);
  const defaults: Settings = new Map(runner === 'Vitest' && vitest >= 5 ? [['clear', 'on']] : []);
  const runs = [...new Set(folders)].flatMap(
    folder =>
      projectFoldersUpFrom(folder)
        .map(runsOf)
        .find(found => found.length > 0) ?? [new Map() as Settings],
  );

  const valuesOf = (setting: Setting): string[] =>
    runs.map(run => run.get(setting) ?? defaults.get(setting) ?? 'off');
  const isEverOn = (setting: Setting): boolean => valuesOf(setting).some(value => value !== 'off');
  const betweenTests = ACTIONS.filter(isEverOn);
  return {
    betweenTests,
    betweenTestsVaries: betweenTests.some(action => valuesOf(action).some(value => value !== 'on')),
    requiresAssertions: isEverOn('requireAssertions'),
  };
}

/** One for each script of a folder that starts a runner, and one for each config that no script names. */
function runsIn(folder: string): Settings[] {
  const configs = configFilesIn(folder);
  const byDefault = configs.find(path => /[\\/](?:\w+\.config\.\w+|package\.json)$/.test(path));
  const scripts = Object.values(manifestIn(folder)?.scripts ?? {}).filter(script => RUNS_TESTS.test(script));
  const used = new Set<string>();

  const ofScripts = scripts.flatMap(script => {
    const named = /\b(?:jest|vitest)\b[^&|;]*?\s(?:--config|-c)[= ]["']?([^\s"']+)/.exec(script)?.[1];
    const path =
      named !== undefined && existsSync(resolve(folder, named)) ? resolve(folder, named) : byDefault;
    const flags = settingsInScript(script);
    const preset: Settings = new Map(
      /\b(?:react-scripts|craco) test\b/.test(script) ? [['reset', 'on']] : [],
    );
    // Such a script finds its config further up.
    if (path === undefined) return flags.size + preset.size > 0 ? [new Map([...preset, ...flags])] : [];
    used.add(path);
    return [new Map([...preset, ...settingsInConfig(path, used), ...flags])];
  });
  const ofConfigs = configs
    .filter(path => !used.has(path))
    .map(path => ({ path, settings: settingsInConfig(path, used) }));
  const standalone = ofConfigs.filter(({ path }) => !used.has(path) || path === byDefault);
  return [...ofScripts, ...standalone.map(({ settings }) => settings)];
}

function configFilesIn(folder: string): string[] {
  const names = namesIn(folder).filter(name => CONFIG_NAME.test(name));
  // Vitest turns to Vite's config only if it has none of its own.
  const isOnlyForVite = (name: string): boolean =>
    /^vite\b/.test(name) &&
    (names.some(other => other.startsWith('vitest.config.')) ||
      !/\btest\b/.test(readText(join(folder, name)) ?? ''));
  const inManifest = manifestIn(folder)?.jest === undefined ? [] : ['package.json'];
  return [...names.filter(name => !isOnlyForVite(name)), ...inManifest].map(name => join(folder, name));
}
