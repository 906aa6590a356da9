import { dirname } from 'node:path';
import { convert } from '../conversion/convert.ts';
import type { Choices, Conversion } from '../conversion/result.ts';
import { InputError } from '../files/input-error.ts';
import { shownFrom } from '../files/paths.ts';
import { conventionsFor, noticesAbout } from '../project/conventions.ts';
import type { DeadEnd } from '../project/import-graph.ts';
import { libraryOf } from '../project/library.ts';
import { mentionsMocks } from '../project/mock-words.ts';
import { planBatches, type Batch } from '../project/plan.ts';
import { compilerFactory } from '../project/programs.ts';
import { createResolver } from '../project/resolver.ts';
import { runnerSettingsOf } from '../project/runner-settings.ts';
import { runnerOf } from '../project/runner.ts';
import type { SkippedFile } from '../report/report.ts';
import { setUpOf, type SetUp } from '../report/set-up.ts';
import type { Progress } from '../report/terminal.ts';
import type { Inputs } from './inputs.ts';
import type { Command } from './options.ts';

/** The conversions of all batches. Nothing has been formatted or written. */
export interface Converted {
  readonly conversions: readonly Conversion[];
  readonly skipped: readonly SkippedFile[];
  readonly notices: readonly string[];
  readonly setUp: readonly SetUp[];
}

/** Converts batch by batch, so that one program is in memory at a time. Further conversions reuse the plan. */
export function converterOf(
  inputs: Inputs,
  command: Command,
  cwd: string,
  progress: Progress,
): (choices?: Choices) => Converted {
  const { configs, originals } = inputs;
  const texts = new Map([...originals].map(([file, { text }]) => [file, text]));
  const resolve = createResolver(configs);
  progress.show('Following imports');
  const { batches, hiddenUses } = planBatches(texts, configs, resolve);
  const notices = batches.flatMap(batch => checkConfigs(batch, cwd));
  const skipped = [
    ...inputs.skipped,
    ...[...hiddenUses].map(([file, deadEnd]) => hiddenUse(file, deadEnd, cwd)),
  ];
  const frozen = new Set(skipped.map(({ file }) => file));

  const compilerOf = compilerFactory(configs, resolve, texts);
  const setUps = new Map<string, SetUp>();
  function convertBatch(batch: Batch, index: number, choices: Choices | undefined): Conversion {
    const part = batches.length > 1 ? ` project ${index + 1} of ${batches.length}` : '';
    progress.show(`Loading${part}`);
    const folders = batch.named.filter(file => mentionsMocks(texts.get(file)!)).map(dirname);
    const folder = folders[0]!;
    const importFrom = command.importFrom ?? libraryOf(folder);
    const runner = runnerOf(
      folder,
      batch.named.map(file => texts.get(file)!),
    );
    const compile = compilerOf(batch, importFrom);
    const conversion = convert({
      program: compile(new Map()),
      recompile: compile,
      ...runnerSettingsOf(folders, runner),
      files: new Set(batch.named.filter(file => !frozen.has(file))),
      importFrom,
      conventionsFor: file => conventionsFor(file, command.format),
      choices,
      onProgress: (done, total) => progress.show(`Converting${part}`, done, total),
    });
    if (conversion.texts.size > 0) {
      const setUp = setUpOf({ folder, importFrom, engines: conversion.engines, runner });
      setUps.set(JSON.stringify(setUp), setUp);
      for (const file of conversion.texts.keys())
        notices.push(...noticesAbout(file, conventionsFor(file, command.format)));
    }
    return conversion;
  }
  return choices => {
    setUps.clear();
    const conversions = batches.map((batch, index) => convertBatch(batch, index, choices));
    return { conversions, skipped, notices: [...new Set(notices)], setUp: [...setUps.values()] };
  };
}

/** Throws for a broken config, and gives a notice for a missing one. JavaScript needs none. */
function checkConfigs({ configs, named }: Batch, cwd: string): string[] {
  return configs.flatMap(({ path, folder, problem }) => {
    if (path !== undefined && problem !== undefined) {
      throw new InputError(
        `Cannot use ${shownFrom(cwd, path)}: ${problem}\nMend it, install what it extends, or name another with --project. No file was changed.`,
      );
    }
    if (path !== undefined || !named.some(file => /\.[cm]?tsx?$/.test(file))) return [];
    const where = folder === cwd ? '' : ` in ${shownFrom(cwd, folder)}`;
    return `Found no tsconfig.json for the TypeScript files${where}, so they were read with strict defaults and no path aliases. If they have one, name it with --project.`;
  });
}

function hiddenUse(file: string, { importer, specifier, declarations }: DeadEnd, cwd: string): SkippedFile {
  return {
    file,
    line: 1,
    reason: `${shownFrom(cwd, importer)} imports '${specifier}', which may be this file, and its mocks cannot be followed there.`,
    remedy: declarations
      ? `The import leads to ${shownFrom(cwd, declarations)}. Map it to the source under "paths" in the tsconfig, or convert the file by hand.`
      : 'Install the package of that name, or map the import under "paths" in a tsconfig.json or jsconfig.json.',
  };
}
