import { basename, dirname } from 'node:path';
import { remembered } from '../conversion/collections.ts';
import {
  MISREADING_RULES,
  type AssertionRule,
  type Conventions,
  type MisreadingRule,
} from '../conversion/conventions.ts';
import { lintRulesOf, type LintRule } from './lint-rules.ts';
import { declares, findInstalled, manifestIn, packageFolderOf, projectFoldersUpFrom } from './manifests.ts';
import { isBefore, versionOf, type Version } from './versions.ts';

const OLDEST_TYPESCRIPT: Version = [5, 4];
/** The first releases that parse `import { type Mock }`. */
const INLINE_TYPES: readonly (readonly [string, Version])[] = [
  ['typescript', [4, 5]],
  ['prettier', [2, 5]],
];
/** From this release on, typescript-eslint refuses a cast of a value that its place would take as it is. */
const CASTS_BY_PLACE: Version = [8, 59];
const VERIFICATIONS = '**.verify*';

const known = new Map<string, Conventions>();

/** ESLint is slow to start, so it is asked once for each package and each kind of name, such as `.test.ts`. */
export function conventionsFor(file: string, usesTools: boolean): Conventions {
  const folder = dirname(file);
  const key = [
    packageFolderOf(folder) ?? folder,
    /([.-](test|spec))?\.\w+$/.exec(basename(file))?.[0],
    usesTools,
  ].join('|');
  return remembered(known, key, () =>
    usesTools
      ? conventionsOf(folder, lintRulesOf(file))
      : { ...conventionsOf(folder, []), hasPrettier: false },
  );
}

/** What the tools of the project around a folder demand. */
export function conventionsOf(folder: string, rules: readonly LintRule[]): Conventions {
  // A plugin's prefix is the project's choice, as with `import/` and `import-x/`.
  const rule = (name: string): LintRule | undefined =>
    rules.find(each => each.name === name || each.name.endsWith(`/${name}`));
  const byName = rules.find(({ name }) => name === 'sort-imports');
  const byPlugin = rule('simple-import-sort/imports') ?? rule('perfectionist/sort-imports');
  const order = rules.find(({ name }) => /^import(-x)?\/order$/.test(name));
  const isAlphabetized = optionOf<{ order?: string }>(order, 'alphabetize')?.order === 'asc';
  const specifierStyle = rule('consistent-type-specifier-style');
  const isSeparate =
    INLINE_TYPES.some(([name, first]) => isBefore(versionOf(name, folder), first)) ||
    specifierStyle?.options[0] === 'prefer-top-level';
  const sortsByName = !!byName && !optionOf(byName, 'ignoreDeclarationSort');
  const length = rule('id-length');
  return {
    typeImports: isSeparate ? 'separate' : 'inline',
    importOrder: sortsByName ? 'name' : byPlugin || isAlphabetized ? 'module' : undefined,
    sortsCapitalsFirst: !!byName && !optionOf(byName, 'ignoreCase'),
    groupsImports: !!byPlugin || optionOf<string>(order, 'newlines-between')?.startsWith('always') === true,
    sortsBareBuiltIns: !!rule('simple-import-sort/imports'),
    sortsKeys: !!rule('sort-keys'),
    hasPrettier: declares('prettier', folder) && !!findInstalled('prettier', folder),
    refusesOneLetterNames: !!length && (optionOf<number>(length, 'min') ?? 2) > 1,
    refusesShadowing: !!rule('no-shadow'),
    misreadingRules: new Map(rules.flatMap(each => misreadingIn(each, folder))),
    assertionRule: mended(rule('expect-expect')),
    sharesSinon: sharesSinon(folder),
  };
}

/** What the user has to know about the project's tools, once a file is converted. */
export function noticesAbout(file: string, { assertionRule }: Conventions): string[] {
  const typescript = versionOf('typescript', dirname(file));
  const notices: string[] = [];
  if (isBefore(typescript, OLDEST_TYPESCRIPT) && /\.[cm]?tsx?$/.test(file))
    notices.push(
      `The project has TypeScript ${typescript!.join('.')}, and the library's types need ${OLDEST_TYPESCRIPT.join('.')} or later. Upgrade it, or the converted files may not compile.`,
    );
  if (assertionRule)
    notices.push(
      `The lint rule ${assertionRule.name} does not count a verification as an assertion. Add '${VERIFICATIONS}' to its assertFunctionNames${assertionRule.isError ? ', and delete the comments that do so in single files' : ''}.`,
    );
  return notices;
}

function misreadingIn(rule: LintRule, folder: string): (readonly [string, MisreadingRule])[] {
  const kind = MISREADING_RULES.find(each => rule.name.endsWith(`/${each}`));
  const sparesArrows =
    optionOf(rule, 'ignoreArrowShorthand') === true || optionOf(rule, 'checkArrowFunctions') === false;
  const sparesCasts =
    kind === 'no-unnecessary-type-assertion' &&
    isBefore(
      versionOf('typescript-eslint', folder) ?? versionOf('@typescript-eslint/eslint-plugin', folder),
      CASTS_BY_PLACE,
    );
  return kind && !sparesArrows && !sparesCasts ? [[rule.name, kind]] : [];
}

function sharesSinon(folder: string): boolean {
  return projectFoldersUpFrom(folder)
    .map(manifestIn)
    .flatMap(manifest => Object.keys({ ...manifest?.dependencies, ...manifest?.devDependencies }))
    .filter(name => !/^sinon-chai$|semantic-mocking/.test(name))
    .map(name => findInstalled(name, folder))
    .some(manifest => 'sinon' in { ...manifest?.dependencies, ...manifest?.peerDependencies });
}

function optionOf<Value>(rule: LintRule | undefined, name: string): Value | undefined {
  return (rule?.options[0] as Record<string, Value> | undefined)?.[name];
}

function mended(rule: LintRule | undefined): AssertionRule | undefined {
  const known = optionOf<string[]>(rule, 'assertFunctionNames') ?? ['expect', 'assert'];
  if (!rule || known.some(name => name.includes('verify'))) return undefined;
  const mendedOptions = { ...(rule.options[0] as object), assertFunctionNames: [...known, VERIFICATIONS] };
  return { name: rule.name, isError: rule.isError, mendedOptions };
}
