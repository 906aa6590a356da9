import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { ADAPTERS, inCheckout, LIBRARIES, type AdapterName } from '../checkout.ts';
import { Project } from '../project.ts';
import { succeed } from '../succeed.ts';
import { adapterPackage } from '../suites.ts';
import { compileAndRun } from '../usage.ts';
import { ENGINES, pinned } from '../versions.ts';
import type { Check, Environment } from './environment.ts';
import { ALL_ENGINES, newest, OLDEST_IN_FULL } from './peers.ts';

// The declarations use NoInfer, which came with it.
const OLDEST = '5.4.2';
const TSC = 'node_modules/typescript/bin/tsc';

function compiles(adapter: AdapterName, version: string): Check {
  const skipLibCheck = adapter === 'vitest' && version === OLDEST;
  return async project => {
    await compileAndRun(project, [adapterPackage(adapter)], { tsc: TSC, compilerOptions: { skipLibCheck } });
    return skipLibCheck
      ? [
          'CommonJS needs `skipLibCheck`: before 5.8, TypeScript lets no CommonJS declaration import the ES module `@vitest/spy`.',
        ]
      : [];
  };
}

/** The repository's tests of the types, against the published declarations in place of the sources. */
function typeTests(hasCompilerApi: boolean): Check {
  return async project => {
    await cp(inCheckout('packages/abstractions/test/types'), join(project.folder, 'types'), {
      recursive: true,
    });
    const compilerOptions = {
      target: 'es2022',
      lib: ['es2023', 'dom', 'esnext.disposable'],
      module: 'esnext',
      moduleResolution: 'bundler',
      types: ['node'],
      strict: true,
      noUncheckedIndexedAccess: true,
      skipLibCheck: true,
      noEmit: true,
    };
    await project.write('types/tsconfig.json', JSON.stringify({ compilerOptions }));
    if (!hasCompilerApi) {
      await succeed(project, 'node', TSC, '-p', 'types');
      return ['TSTyche needs the compiler API, which TypeScript 7 lacks. The type tests are only compiled.'];
    }
    await project.write(
      'tstyche.config.json',
      JSON.stringify({ testFileMatch: ['types/*.tst.ts'], checkSuppressedErrors: true }),
    );
    const report = await succeed(project, 'tstyche');
    if (!/Assertions: +[1-9]\d* passed/.test(report)) throw new Error(`No type test ran:\n${report}`);
    return [];
  };
}

function typeScript(version: string, engines: readonly string[]): Environment {
  const packages = [`typescript@${version}`, ...engines, ...pinned('@types/node'), 'tstyche@5.0.2'];
  const cells = Object.fromEntries(ADAPTERS.map(adapter => [adapter, compiles(adapter, version)]));
  return {
    name: `typescript-${version}`,
    install: () => Project.create('installed', { tarballs: LIBRARIES, packages }),
    shown: ['typescript', '@types/sinon', 'jest-mock', '@vitest/spy'],
    rows: [{ title: 'tsc', cells: { ...cells, 'type tests': typeTests(version !== '7') } }],
  };
}

export const COMPILERS: readonly Environment[] = [
  typeScript(OLDEST, OLDEST_IN_FULL),
  typeScript('5', ENGINES),
  typeScript('6', ENGINES),
  typeScript('7', newest(ALL_ENGINES)),
];
