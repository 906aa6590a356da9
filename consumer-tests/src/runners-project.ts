import { readdirSync } from 'node:fs';
import { sep } from 'node:path';
import ts from 'typescript';
import { inCheckout, LIBRARIES } from './checkout.ts';
import { Project } from './project.ts';

/** The project's tests are written once, in `esm/`. `cjs/` is compiled from it. */
export type Format = 'esm' | 'cjs';

export const FORMATS: readonly Format[] = ['esm', 'cjs'];

const SOURCES = readdirSync(inCheckout('consumer-tests/projects/runners/esm'), { recursive: true })
  .map(path => String(path).replaceAll(sep, '/'))
  .filter(path => /\.c?js$/.test(path))
  .toSorted();

/** The project in which every runner runs the same tests, with all our libraries and these packages. */
export async function createRunnersProject(packages: readonly string[]): Promise<Project> {
  const project = await Project.create('runners', { tarballs: LIBRARIES, packages });
  await project.write('cjs/package.json', '{ "type": "commonjs" }');
  for (const path of SOURCES) {
    const source = await project.read(`esm/${path}`);
    await project.write(`cjs/${path}`, path.endsWith('.cjs') ? source : toCommonJs(source));
  }
  return project;
}

function toCommonJs(source: string): string {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  return ts.transpileModule(source, { compilerOptions }).outputText;
}

/** The test files of each selection, which is a folder (`done`) or one file (`jest/own-mocker`). */
export function testFiles(format: Format, ...selections: string[]): string[] {
  return selections.flatMap(selection => {
    const paths = SOURCES.filter(
      path =>
        path === `${selection}.test.js` || (path.startsWith(`${selection}/`) && path.endsWith('.test.js')),
    );
    if (paths.length === 0) throw new Error(`The project runners has no tests in ${selection}.`);
    return paths.map(path => `${format}/${path}`);
  });
}
