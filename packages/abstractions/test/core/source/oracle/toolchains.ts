import { createRequire } from 'node:module';
import { transformSync as babel } from '@babel/core';
import { transformSync as swc, type JscTarget } from '@swc/core';
import { transformSync as esbuild } from 'esbuild';
import { createInstrumenter } from 'istanbul-lib-instrument';
import ts from 'typescript';
import { transform } from '../../../../../intercept/src/transform/transform.ts';

type Step = (code: string) => string;

const PRESET_ENV = createRequire(import.meta.url).resolve('@babel/preset-env');

const withTsc =
  (target: ts.ScriptTarget): Step =>
  code =>
    ts.transpileModule(code, { compilerOptions: { target, ignoreDeprecations: '6.0' } }).outputText;
const withSwc =
  (target: JscTarget): Step =>
  code =>
    swc(code, { swcrc: false, jsc: { target } }).code;
const withEsbuild =
  (target: string): Step =>
  code =>
    esbuild(code, { target }).code;
const withBabel =
  (targets: string): Step =>
  code =>
    babel(code, { configFile: false, babelrc: false, presets: [[PRESET_ENV, { targets }]] })!.code!;

const COMPILERS: Record<string, Step> = {
  'tsc ES5': withTsc(ts.ScriptTarget.ES5),
  'tsc ES2016': withTsc(ts.ScriptTarget.ES2016),
  'tsc ES2021': withTsc(ts.ScriptTarget.ES2021),
  'tsc ES2022': withTsc(ts.ScriptTarget.ES2022),
  'SWC ES5': withSwc('es5'),
  'SWC ES2016': withSwc('es2016'),
  'SWC ES2022': withSwc('es2022'),
  'Babel ES5': withBabel('ie 11'),
  'Babel ES2016': withBabel('chrome 52'),
  'Babel ES2022': withBabel('node 20'),
  'esbuild ES2015': withEsbuild('es2015'),
  'esbuild ES2021': withEsbuild('es2021'),
  'esbuild ES2022': withEsbuild('es2022'),
};

function remembered(step: Step): Step {
  const results = new Map<string, string>();
  return code => results.get(code) ?? results.set(code, step(code)).get(code)!;
}

const istanbul = remembered(code =>
  createInstrumenter({ esModules: false }).instrumentSync(code, 'samples.js'),
);
const intercept = remembered(
  code => transform({ code }, 'samples.js', { callees: true, prelude: false, functions: true })!.code,
);

/** Each way from a source to the code that runs, by name. */
export const TOOLCHAINS: [name: string, steps: Step[]][] = [
  ['istanbul', [istanbul]],
  ['the transform', [intercept]],
  ['the transform, istanbul', [intercept, istanbul]],
  ['istanbul, the transform', [istanbul, intercept]],
  ...Object.entries(COMPILERS).flatMap(([name, step]): [string, Step[]][] => {
    const compile = remembered(step);
    const first: [string, Step[]][] = [
      [name, [compile]],
      [`istanbul, ${name}`, [istanbul, compile]],
    ];
    // The newest target leaves the classes as they are, so the order of the steps makes no difference.
    if (name.endsWith('ES2022')) return first;
    return [
      ...first,
      [`${name}, istanbul`, [compile, istanbul]],
      [`${name}, the transform`, [compile, intercept]],
    ];
  }),
];
