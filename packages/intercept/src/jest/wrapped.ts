import { createRequire } from 'node:module';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { setupError } from '../files/options.ts';

/** A transformer's module, alone or with its options, as in Jest's own `transform`. */
export type TransformerEntry = string | readonly [module: string, options: unknown];

/** What Jest passes with each file, as far as it is read here. */
export interface JestContext {
  readonly config: {
    readonly rootDir: string;
    readonly transform?: readonly (readonly [pattern: string, transformer: string, options: unknown])[];
    readonly transformIgnorePatterns?: readonly string[];
    readonly setupFiles?: readonly string[];
    readonly setupFilesAfterEnv?: readonly string[];
  };
  readonly configString: string;
  readonly instrument: boolean;
  readonly supportsStaticESM: boolean;
  readonly transformerConfig: unknown;
}

/** What a transformer makes of a file. */
export interface JestOutput {
  readonly code: string;
  readonly map?: unknown;
}

type Step<Result> = (source: string, file: string, context: JestContext) => Result;

/** Jest's contract for a transformer. */
export interface JestTransformer {
  readonly canInstrument?: boolean | undefined;
  readonly getCacheKey?: Step<string>;
  readonly getCacheKeyAsync?: Step<Promise<string>>;
  readonly process?: Step<JestOutput>;
  readonly processAsync?: Step<Promise<JestOutput>>;
}

interface TransformerModule extends JestTransformer {
  readonly default?: TransformerModule;
  readonly createTransformer?: (options: unknown) => JestTransformer;
}

const EXAMPLE =
  "Write it like this: { transformer: 'ts-jest' }, or { transformer: ['ts-jest', { …its options }] }";

export function checkEntry(entry: unknown = 'babel-jest'): { name: string; options: unknown } {
  const [name, options = {}] = (Array.isArray(entry) ? entry : [entry]) as unknown[];
  if (typeof name === 'string' && name !== '') return { name, options };
  throw setupError(`transformer must name a module, but is ${inspect(entry)}.`, EXAMPLE);
}

export function loadTransformer(name: string, options: unknown, rootDir: string): JestTransformer {
  const loaded = createRequire(import.meta.url)(locate(name, rootDir)) as TransformerModule;
  const exported = loaded.default ?? loaded;
  const transformer = exported.createTransformer ? exported.createTransformer(options) : exported;
  if ('then' in transformer) {
    throw setupError(
      `the createTransformer of ${name} is asynchronous, and Jest needs the result at once.`,
      'Name a module that exports the finished transformer, or a synchronous createTransformer.',
    );
  }
  if (!transformer.process && !transformer.processAsync) {
    throw setupError(`${name} is not a Jest transformer: it has no process or processAsync.`, EXAMPLE);
  }
  return transformer;
}

function locate(name: string, rootDir: string): string {
  const fromProject = createRequire(join(rootDir, 'package.json'));
  try {
    return fromProject.resolve(name.replace('<rootDir>', () => rootDir));
  } catch (cause) {
    // Jest brings babel-jest along, but under pnpm the project cannot see it.
    const fromJest = name === 'babel-jest' && follow(rootDir, ['jest', 'jest-cli', 'jest-config', name]);
    if (fromJest) return fromJest;
    throw setupError(
      `the transformer ${name} cannot be found from ${rootDir}.`,
      'Install it, or correct the transformer option.',
      cause,
    );
  }
}

function follow(folder: string, dependencies: readonly string[]): string | undefined {
  try {
    return dependencies.reduce(
      (from, name) => createRequire(from).resolve(name),
      join(folder, 'package.json'),
    );
  } catch {
    return undefined;
  }
}
