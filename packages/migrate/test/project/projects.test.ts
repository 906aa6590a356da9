import { ts } from 'ts-morph';
import { describe, expect, test } from 'vitest';
import { findNamedFiles } from '../../src/files/find-files.ts';
import { readText } from '../../src/files/originals.ts';
import { discoverConfigs } from '../../src/project/configs.ts';
import { planBatches } from '../../src/project/plan.ts';
import { compilerFactory } from '../../src/project/programs.ts';
import { createResolver } from '../../src/project/resolver.ts';
import { scratch, type Tree } from '../scratch.ts';

const HELPER = "import sinon from 'sinon';\nexport const log = sinon.stub();";
const TEST = "import 'sinon';";

function planned(folder: ReturnType<typeof scratch>, ...paths: string[]) {
  const named = new Map(findNamedFiles(paths, folder.root).map(file => [file, readText(file)!]));
  const configs = discoverConfigs(folder.root, new Set(named.keys()), undefined);
  const resolve = createResolver(configs);
  const plan = planBatches(named, configs, resolve);
  return {
    ...plan,
    compile: () => compilerFactory(configs, resolve, named)(plan.batches[0]!, 'semantic-mocking'),
  };
}

function configOf(tree: Tree, chosen?: string) {
  const { root, at, relative } = scratch({ 'package.json': {}, 'src/a.ts': '', 'test/a.ts': '', ...tree });
  const config = discoverConfigs(root, new Set([at('test/a.ts')]), chosen && at(chosen)).of(at('test/a.ts'));
  return { ...config, name: config.path && relative([config.path])[0] };
}

describe('the config of a test', () => {
  const sources = { include: ['src'] };
  const solution = (...paths: string[]) => ({ files: [], references: paths.map(path => ({ path })) });

  test.each<[string, Tree, string | undefined]>([
    ['the nearest', { 'tsconfig.json': {}, 'test/tsconfig.json': {} }, 'test/tsconfig.json'],
    [
      'a sibling that includes it',
      { 'tsconfig.json': sources, 'tsconfig.eslint.json': {}, 'tsconfig.spec.json': {} },
      'tsconfig.spec.json',
    ],
    [
      'a referenced one',
      { 'tsconfig.json': solution('./configs/t.json', '.'), 'configs/t.json': { include: ['../test'] } },
      'configs/t.json',
    ],
    [
      "the sources', if none includes it",
      { 'tsconfig.json': solution('./app.json'), 'app.json': sources },
      'app.json',
    ],
    ['a jsconfig', { 'jsconfig.json': {} }, 'jsconfig.json'],
    ['none', {}, undefined],
  ])('is %s', (_, tree, name) => {
    expect(configOf(tree).name).toBe(name);
  });

  test('is the chosen one, even if that does not include it', () => {
    expect(configOf({ 'tsconfig.json': {}, 'other.json': sources }, 'other.json').name).toBe('other.json');
  });

  test('takes what it extends, comments, a byte-order mark and options of a later version', () => {
    const { options, problem } = configOf({
      'node_modules/base/tsconfig.json': { compilerOptions: { noImplicitAny: true } },
      'tsconfig.json':
        '\uFEFF{ // ours\n"extends": "base", "compilerOptions": { "ofVersion9": true, "target": "es2099" }, }',
    });
    expect([options.noImplicitAny, problem]).toEqual([true, undefined]);
  });

  test.each([
    ['{\n"include": [', 'line 2: '],
    ['{ "extends": "./gone.json" }', 'gone.json'],
  ])('has a problem if it is %j', (text, problem) => {
    expect(configOf({ 'tsconfig.json': text }).problem).toContain(problem);
  });

  test.each([
    ['5.4.5', { strict: false, types: ['*'] }],
    ['7.0.2', { strict: undefined, types: undefined }],
  ])('has the defaults of TypeScript %s', (version, defaults) => {
    const { strict, types } = configOf({
      'tsconfig.json': {},
      'node_modules/typescript/package.json': { version },
    }).options;
    expect({ strict, types }).toEqual(defaults);
  });
});

describe('a workspace', () => {
  function workspace(extra: Tree = {}) {
    const folder = scratch({
      'package.json': { workspaces: ['*'] },
      'helpers/package.json': { name: '@acme/helpers', exports: './dist/index.js' },
      'helpers/tsconfig.json': { compilerOptions: { outDir: 'dist' }, include: ['src'] },
      'helpers/src/index.ts': "export * from './log.js';",
      'helpers/src/log.ts': HELPER,
      'app/tsconfig.json': { compilerOptions: { module: 'nodenext' } },
      'app/a.test.ts': "import { log } from '@acme/helpers';",
      'other/tsconfig.json': {},
      'other/b.test.ts': TEST,
      'plain/tsconfig.json': '{ broken',
      'plain/c.ts': '',
      ...extra,
    });
    folder.link('node_modules/@acme/helpers', folder.at('helpers'));
    return folder;
  }

  test.each<[string, Tree]>([
    ['before a build', {}],
    ['after a build', { 'helpers/dist/index.d.ts': 'export {}', 'helpers/dist/index.js': '' }],
  ])('converts a helper together with its users, %s', (_, extra) => {
    const folder = workspace(extra);
    const { batches } = planned(folder, '*/src', 'app', 'other', 'plain');
    expect(batches.map(({ named }) => folder.relative(named))).toEqual([
      ['app/a.test.ts', 'helpers/src/index.ts', 'helpers/src/log.ts'],
      ['other/b.test.ts'],
    ]);
  });

  test('shows the conversion the users that were not named', () => {
    const folder = workspace();
    const [batch] = planned(folder, 'helpers/src/log.ts').batches;
    expect(folder.relative(batch!.named)).toEqual(['helpers/src/log.ts']);
    expect(folder.relative(batch!.roots)).toEqual([
      'app/a.test.ts',
      'helpers/src/index.ts',
      'helpers/src/log.ts',
    ]);
  });

  test.each<[string, Tree]>([
    ['an alias of the runner', { 'other/b.test.ts': "import { log } from '~/src/log';" }],
    [
      'a declaration file',
      { 'helpers/src/log.d.ts': '', 'helpers/tsconfig.json': { files: [] }, 'helpers/dist/index.d.ts': TEST },
    ],
  ])('holds back a helper that is imported through %s', (_, extra) => {
    const folder = workspace(extra);
    expect(folder.relative(planned(folder, 'helpers/src').hiddenUses.keys())).toEqual(['helpers/src/log.ts']);
  });
});

test('the conversion sees a set-up file that is neither named nor included', () => {
  const folder = scratch({ 'package.json': {}, 'test/a.js': TEST, 'setup.js': TEST, 'unrelated.js': '' });
  expect(folder.relative(planned(folder, 'test').batches[0]!.roots)).toEqual(['setup.js', 'test/a.js']);
});

test.each([
  ['an output folder', { outDir: 'out' }, 'out'],
  ['the folder of its source', {}, 'test'],
])('a compiled copy in %s is no user of a helper', (_, compilerOptions, output) => {
  const user = `${TEST}import './helper.js';`;
  const folder = scratch({
    'tsconfig.json': { compilerOptions },
    'test/helper.ts': HELPER,
    'test/a.ts': user,
    [`${output}/helper.js`]: HELPER,
    [`${output}/a.js`]: user,
  });
  expect(folder.relative(planned(folder, 'test/*.ts').batches[0]!.roots)).toEqual([
    'test/a.ts',
    'test/helper.ts',
  ]);
});

describe('a program', () => {
  const errorsIn = (program: ts.Program, file: string) =>
    program.getSemanticDiagnostics(program.getSourceFile(file)).map(({ code }) => code);

  test('gives each test without imports its own scope, and keeps global types', () => {
    const script = 'const name: Shared = jest.fn();';
    const folder = scratch({
      'tsconfig.json': {},
      'a.ts': script,
      'b.ts': script,
      'globals.ts': 'type Shared = 1;\ndeclare const jest: { fn(): 1 };',
    });
    expect(errorsIn(planned(folder, '.').compile()(new Map()), folder.at('b.ts'))).toEqual([]);
  });

  test('has the standard library, path aliases, JavaScript, and our types before they are installed', () => {
    const folder = scratch({
      'package.json': {},
      'tsconfig.json': {
        compilerOptions: { module: 'node16', lib: ['es2022'], paths: { '@/*': ['./src/*'] } },
        include: ['src'],
      },
      'src/names.js': "exports.names = ['Ada'];",
      'test/a.ts':
        "// sinon\nimport { names } from '@/names';\nconst first: string | undefined = names.at(0);",
    });
    const file = folder.at('test/a.ts');
    const compile = planned(folder, 'test').compile();
    const before = compile(new Map());
    const changed =
      "import '@/names';\nimport { mock } from 'semantic-mocking';\nmock<{ a: number }>().instance.b;";
    const after = compile(new Map([[file, changed]]));

    expect(errorsIn(before, file)).toEqual([]);
    expect(errorsIn(after, file)).toEqual([2339]);
    expect(after.getSourceFile(folder.at('src/names.js'))).toBe(
      before.getSourceFile(folder.at('src/names.js')),
    );
  });
});
