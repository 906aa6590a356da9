import { SOURCES } from '../sources/all.ts';
import { applyChoices } from './choices.ts';
import type { Context } from './context.ts';
import { NO_CONVENTIONS } from './conventions.ts';
import { report } from './findings.ts';
import { LibraryNames } from './flow/library-names.ts';
import { Neighbours } from './flow/neighbours.ts';
import { Project } from './flow/project.ts';
import { Slots } from './flow/slots.ts';
import { emptyReading, type Reading } from './model.ts';
import { makePlan, spareFromOtherSources } from './planning/plan.ts';
import { leaveStrays } from './planning/strays.ts';
import type { Conversion, ConversionInput } from './result.ts';
import type { Source } from './source.ts';
import { walk } from './syntax.ts';
import { TypeCheck } from './type-check.ts';
import { makeDrafts } from './writing/drafts.ts';
import { spliced } from './writing/import-syntax.ts';
import { withImports, withProvisionalImport } from './writing/imports.ts';

/** Works out the new text of each file. It writes nothing. */
export function convert({
  program,
  files,
  importFrom,
  recompile,
  betweenTests = [],
  betweenTestsVaries = false,
  requiresAssertions = false,
  conventionsFor = () => NO_CONVENTIONS,
  choices,
  onProgress,
}: ConversionInput): Conversion {
  const project = new Project(program, files);
  const context: Context = {
    project,
    checker: project.checker,
    slots: new Slots(project),
    names: new LibraryNames(project),
    runner: { betweenTests, betweenTestsVaries, requiresAssertions },
  };
  let done = 0;
  const total = project.files.length + files.size;
  const advance = (): void => onProgress?.((done = Math.min(done + 1, total)), total);

  const readings = read(context, advance);
  const neighbours = new Neighbours(
    project,
    readings.flatMap(([, { creations }]) => creations.map(({ node }) => node.getSourceFile())),
  );
  const plans = readings.map(reading => makePlan(context, reading, neighbours));
  leaveStrays(plans.map(({ survey }) => survey));
  spareFromOtherSources(plans);
  const openChoices = choices && applyChoices(plans, choices);
  const typeCheck = recompile && new TypeCheck(program, recompile);
  for (;;) {
    const drafts = makeDrafts(plans, project.options, conventionsFor)
      .map(draft => ({ draft, file: draft.file, ...draft.render() }))
      .filter(({ file, text }) => text !== file.text);
    const provisional = drafts.map(each => ({
      ...each,
      isLinted: each.draft.conventions.misreadingRules.size > 0,
      text: withProvisionalImport(each.draft, each.text, importFrom),
    }));
    if (
      drafts.length > 0 &&
      typeCheck?.passes(provisional, file => neighbours.importersOf(file), advance) === false
    )
      continue;
    const casts = typeCheck?.withoutCasts(provisional);
    onProgress?.(total, total);
    return {
      texts: new Map(
        drafts.map(({ draft, file, text }) => [
          file.fileName,
          withImports(
            draft,
            spliced(text, casts?.get(file) ?? []),
            importFrom,
            typeCheck?.misreading.get(file) ?? new Set(),
          ),
        ]),
      ),
      ...report(plans),
      choices: openChoices?.() ?? [],
    };
  }
}

function read(context: Context, onFile: () => void): (readonly [Source, Reading])[] {
  const { files } = context.project;
  const readings = SOURCES.filter(({ mention }) => files.some(({ text }) => mention.test(text))).map(
    source => [source, emptyReading()] as const,
  );
  const readers = readings.map(([source, reading]) => source.reader(context, reading));
  for (const file of files) {
    for (const reader of readers) walk(file, reader);
    onFile();
  }
  return readings;
}
