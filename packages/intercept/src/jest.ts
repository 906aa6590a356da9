import { createHash } from 'node:crypto';
import { createFilter, type Filter } from './files/filter.ts';
import { checkOptions, setupError, type InterceptOptions } from './files/options.ts';
import {
  checkEntry,
  loadTransformer,
  type JestContext,
  type JestOutput,
  type JestTransformer,
  type TransformerEntry,
} from './jest/wrapped.ts';
import { jestSetUp } from './set-up/jest-entries.ts';
import { fingerprint } from './transform/fingerprint.ts';
import { asSourceMap, transformWithMapComment } from './transform/map-comment.ts';

/** The options that follow `'@semantic-mocking/intercept/jest'` in Jest's `transform`. */
export interface JestInterceptOptions extends InterceptOptions {
  /** The transformer that compiles your files: `'ts-jest'`, or `['ts-jest', options]`. Default: `'babel-jest'`. */
  readonly transformer?: TransformerEntry | undefined;
}

/**
 * Called by Jest. The result runs your transformer first, so type checks, the hoisting of `jest.mock` and
 * Babel's coverage all see the file as you wrote it.
 *
 * @example transform: { '\\.[cm]?[jt]sx?$': ['@semantic-mocking/intercept/jest', { transformer: 'ts-jest' }] }
 */
export function createTransformer(options?: JestInterceptOptions): Required<JestTransformer> {
  const checked = checkOptions(options, ['transformer']);
  const entry = checkEntry(options?.transformer);
  // These depend on the root folder, which Jest first tells with a file.
  let wrapped: JestTransformer | undefined;
  let standingOf: Filter | undefined;
  let statements: ReturnType<typeof jestSetUp> | undefined;

  const load = ({ config }: JestContext): JestTransformer =>
    (wrapped ??= loadTransformer(entry.name, entry.options, config.rootDir));
  const forWrapped = (context: JestContext): JestContext => ({
    ...context,
    transformerConfig: entry.options,
  });

  function setUpFor(context: JestContext): string {
    statements ??= jestSetUp(checked, context);
    return context.supportsStaticESM ? statements.module : statements.commonJs;
  }

  function cacheKey(
    wrappedKey: string | undefined,
    source: string,
    file: string,
    context: JestContext,
  ): string {
    const { configString, instrument, supportsStaticESM } = context;
    const parts = [
      fingerprint(checked),
      setUpFor(context),
      entry,
      wrappedKey,
      source,
      file,
      configString,
      instrument,
      supportsStaticESM,
    ];
    return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 32);
  }

  function finish(output: JestOutput | undefined, file: string, context: JestContext): JestOutput {
    const standing = (standingOf ??= createFilter(checked, context.config.rootDir))(file);
    // Jest has its own message for output without code, and reads what comes of a JSON file as JSON.
    if (typeof output?.code !== 'string' || standing === 'foreign' || file.endsWith('.json')) return output!;
    const edits = {
      callees: standing === 'included',
      prelude: true,
      functions: checked.functions,
      setUp: setUpFor(context),
    };
    return (
      transformWithMapComment({ code: output.code, map: asSourceMap(output.map) }, file, edits) ?? output
    );
  }

  return {
    get canInstrument() {
      return wrapped?.canInstrument ?? false;
    },
    getCacheKey(source, file, context) {
      return cacheKey(load(context).getCacheKey?.(source, file, forWrapped(context)), source, file, context);
    },
    async getCacheKeyAsync(source, file, context) {
      const inner = load(context);
      const key = inner.getCacheKeyAsync
        ? await inner.getCacheKeyAsync(source, file, forWrapped(context))
        : inner.getCacheKey?.(source, file, forWrapped(context));
      return cacheKey(key, source, file, context);
    },
    process(source, file, context) {
      const inner = load(context);
      if (!inner.process) {
        throw setupError(
          `${entry.name} only works asynchronously, so ${file} cannot be loaded with require.`,
          'Load the file with import, or use a transformer that has a process function.',
        );
      }
      return finish(inner.process(source, file, forWrapped(context)), file, context);
    },
    async processAsync(source, file, context) {
      const inner = load(context);
      const output = inner.processAsync
        ? await inner.processAsync(source, file, forWrapped(context))
        : inner.process?.(source, file, forWrapped(context));
      return finish(output, file, context);
    },
  };
}
