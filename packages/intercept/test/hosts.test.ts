import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createTransformer, type JestInterceptOptions } from '../src/jest.ts';
import { createRewriter, rewriteLoaded } from '../src/node/rewriter.ts';
import { settingsFor } from '../src/node/settings.ts';
import { hasSoundSynchronousHooks } from '../src/node/synchronous-hooks.ts';
import { aroundCallee, PRELUDE } from '../src/transform/runtime.ts';
import { intercept } from '../src/vite.ts';

const SOURCE = 'new A();';
const REWRITTEN = `new ${aroundCallee('A').join('A')}();`;

function folderWith(files: Record<string, string>): string {
  const folder = mkdtempSync(join(tmpdir(), 'intercept-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

describe('the Vite plugin', () => {
  function run(id: string, code: string, otherPlugin = 'vitest:mocks'): string | undefined {
    const plugin = intercept({ exclude: 'test' }) as unknown as {
      configResolved(config: object): void;
      transform: { handler(code: string, id: string): { code: string } | undefined };
    };
    plugin.configResolved({ root: '/app', plugins: [{ name: otherPlugin }] });
    return plugin.transform.handler(code, id)?.code;
  }

  it.each([
    ['/app/src/a.ts', SOURCE, PRELUDE + REWRITTEN],
    ['/app/src/a.vue?vue&type=script', SOURCE, PRELUDE + REWRITTEN],
    ['/app/src/a.ts', 'a();', `${PRELUDE}a();`],
    ['/app/test/a.ts', SOURCE, PRELUDE + SOURCE],
    ['/app/src/a.json', 'export default {};', undefined],
    ['/app/src/a.json', 'export default "new";', undefined],
    ['/app/node_modules/a/a.js?v=1', SOURCE, undefined],
    ['\0virtual.js', SOURCE, undefined],
  ])('handles %j holding %s', (id, code, expected) => {
    expect(run(id, code)).toBe(expected);
  });

  it('does nothing outside Vitest', () => {
    expect(run('/app/src/a.ts', SOURCE, 'vite:resolve')).toBeUndefined();
  });

  it('checks its options at once', () => {
    expect(() => intercept({ include: [] })).toThrow('include is empty');
  });
});

describe('the Jest transformer', () => {
  const IDENTITY = 'exports.process = code => ({ code });';

  function around(module: string, options: JestInterceptOptions = {}) {
    const rootDir = folderWith({ 'inner.cjs': module });
    const context = {
      config: { rootDir },
      configString: '',
      instrument: false,
      supportsStaticESM: false,
      transformerConfig: options,
    };
    const create = (more?: JestInterceptOptions) =>
      createTransformer({ transformer: '<rootDir>/inner.cjs', ...options, ...more });
    return { transformer: create(), create, context, rootDir, file: join(rootDir, 'a.js') };
  }

  it('gives the wrapped transformer its own options, in both ways that Jest does', async () => {
    const { transformer, context, file } = around(
      `exports.default = { createTransformer: options => ({
        canInstrument: true,
        process: (code, _, { transformerConfig }) => ({ code: code + options.a + transformerConfig.a }),
      }) };`,
      { transformer: ['./inner.cjs', { a: 'b;' }] },
    );
    transformer.getCacheKey(SOURCE, file, context);
    expect(transformer.canInstrument).toBe(true);
    const output = transformer.process(SOURCE, file, context);
    const [start, rest] = output.code.split('\n')[0]!.split('(require);');
    expect([start!.slice(0, PRELUDE.length), rest]).toEqual([PRELUDE, `${REWRITTEN}b;b;`]);
    expect(await transformer.processAsync(SOURCE, file, context)).toEqual(output);
  });

  it('runs an asynchronous transformer for import only', async () => {
    const { transformer, context, file } = around('exports.processAsync = async code => ({ code });');
    expect((await transformer.processAsync(SOURCE, file, context)).code).toContain(REWRITTEN);
    expect(() => transformer.process(SOURCE, file, context)).toThrow('only works asynchronously');
  });

  it.each([
    ['a.json', '["new"]'],
    ['node_modules/a/a.js', SOURCE],
    ['broken.js', 'new A('],
  ])('passes %s on untouched', (path, code) => {
    const { transformer, context, rootDir } = around(IDENTITY);
    expect(transformer.process(code, join(rootDir, path), context)).toEqual({ code });
  });

  it('has a cache key that changes with each input, and only then', async () => {
    const { transformer, create, context, file } = around(
      `${IDENTITY} exports.getCacheKey = (code, file, { config }) => config.seenByWrapped ?? '';`,
    );
    const key = transformer.getCacheKey(SOURCE, file, context);
    expect(await create().getCacheKeyAsync(SOURCE, file, context)).toBe(key);
    const config = { ...context.config, seenByWrapped: 'changed' };
    const keys = [
      key,
      transformer.getCacheKey('new B();', file, context),
      transformer.getCacheKey(SOURCE, `${file}x`, context),
      ...[{ config }, { configString: 'x' }, { instrument: true }, { supportsStaticESM: true }].map(change =>
        transformer.getCacheKey(SOURCE, file, { ...context, ...change }),
      ),
      ...[
        { include: 'a' },
        { exclude: 'a' },
        { transformer: ['<rootDir>/inner.cjs', { a: 1 }] as const },
      ].map(change => create(change).getCacheKey(SOURCE, file, context)),
    ];
    expect(new Set(keys).size).toBe(keys.length);
  });

  it("finds the babel-jest that only Jest's own packages can see", () => {
    const { context, file } = around('');
    const nested = ['jest', 'jest-cli', 'jest-config', 'babel-jest'].map(name => `node_modules/${name}/`);
    const rootDir = folderWith(
      Object.fromEntries(
        nested.map((_, depth) => [`${nested.slice(0, depth + 1).join('')}index.js`, IDENTITY]),
      ),
    );
    const { code } = createTransformer().process(SOURCE, file, { ...context, config: { rootDir } });
    expect(code).toContain(REWRITTEN);
  });

  it.each([
    ['', { transformer: './missing.cjs' }, /missing\.cjs cannot be found from .*\n\nInstall it/],
    ['exports.other = 1;', {}, /is not a Jest transformer/],
    ['exports.createTransformer = async () => ({});', {}, /is asynchronous/],
  ])('refuses the module %j with %j', (module, options, message) => {
    const { transformer, context, file } = around(module, options);
    expect(() => transformer.getCacheKey(SOURCE, file, context)).toThrow(message);
  });

  it('refuses options meant for the wrapped transformer, and a transformer that is no name', () => {
    expect(() => createTransformer({ useESM: true } as never)).toThrow(
      'include, exclude, functions, transformer',
    );
    expect(() => createTransformer({ transformer: {} as never })).toThrow('transformer must name a module');
  });
});

describe('the Node hooks', () => {
  const rewrite = createRewriter({ root: '/app', options: { exclude: 'test' } });
  const urlOf = (path: string) => pathToFileURL(path).href;

  it.each(['module', 'commonjs', 'module-typescript'])('rewrite the bytes of a %s', format => {
    const loaded = { format, source: Buffer.from(SOURCE) } as never;
    expect(rewriteLoaded(rewrite, `${urlOf('/app/a b.ts')}?again`, loaded).source).toContain(REWRITTEN);
  });

  it.each([
    [urlOf('/app/test/a.js'), 'module', SOURCE],
    [urlOf('/app/node_modules/a/a.js'), 'module', SOURCE],
    [urlOf('/app/a.data'), 'json', SOURCE],
    [urlOf('/app/a.cjs'), 'commonjs', undefined],
    ['data:text/javascript,', 'module', SOURCE],
  ])('leave %s (%s) alone', (url, format, source) => {
    const loaded = { format, source } as never;
    expect(rewriteLoaded(rewrite, url, loaded)).toBe(loaded);
  });

  it('take their options from the nearest package.json', () => {
    const root = folderWith({
      'package.json': '\uFEFF{ "semanticMockingIntercept": { "exclude": "test" } }',
    });
    expect(settingsFor(join(root, 'deep/inside'))).toEqual({ root, options: { exclude: 'test' } });
  });

  it.each([
    ['{', 'cannot be read as JSON'],
    ['{ "semanticMockingIntercept": { "only": "src" } }', 'no option "only"'],
  ])('refuse the package.json %s', (text, message) => {
    expect(() => settingsFor(folderWith({ 'package.json': text }))).toThrow(message);
  });

  it('are synchronous only where Node has mended those', () => {
    const versions = [
      '20.20.2',
      '22.22.2',
      '22.22.3',
      '22.23.0',
      '23.11.0',
      '24.11.0',
      '24.11.1',
      '25.0.0',
      '26.0.0-pre',
    ];
    expect(versions.filter(hasSoundSynchronousHooks)).toEqual([
      '22.22.3',
      '22.23.0',
      '24.11.1',
      '26.0.0-pre',
    ]);
  });
});
