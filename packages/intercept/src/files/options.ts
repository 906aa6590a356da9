import { inspect } from 'node:util';

/**
 * Which files are rewritten, and for what. Patterns are globs, relative to the project's root.
 *
 * @example { include: ['src/**', 'node_modules/legacy-sdk/**'], exclude: 'src/generated/**' }
 */
export interface InterceptOptions {
  /** Default: every file. A file under `node_modules` needs a pattern that names `node_modules`. */
  readonly include?: string | readonly string[] | undefined;
  /** Wins over `include`. */
  readonly exclude?: string | readonly string[] | undefined;
  /** Also rewrites the uses of functions, for `spyOnFunction` and `spyOnModule`. Default: `false`. */
  readonly functions?: boolean | undefined;
}

export function setupError(problem: string, remedy: string, cause?: unknown): Error {
  const message = `@semantic-mocking/intercept: ${problem}\n\n${remedy}`;
  return new Error(message, cause === undefined ? undefined : { cause });
}

/** A wrong option would leave files untransformed in silence, so each is refused. */
export function checkOptions(options: unknown, hostsOwn: readonly string[] = []): InterceptOptions {
  if (options === undefined) return {};
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw setupError(
      `the options must be an object, but are ${inspect(options)}.`,
      "Write them like this: { include: ['src/**'] }",
    );
  }
  const known = ['include', 'exclude', 'functions', ...hostsOwn];
  const unknown = Object.keys(options).find(name => !known.includes(name));
  if (unknown !== undefined) {
    throw setupError(`there is no option "${unknown}".`, `The options are ${known.join(', ')}.`);
  }
  const { include, exclude, functions } = options as InterceptOptions;
  if (functions !== undefined && typeof functions !== 'boolean') {
    throw setupError(
      `functions takes true or false, but was given ${inspect(functions)}.`,
      'Write it like this: { functions: true }',
    );
  }
  if (Array.isArray(include) && include.length === 0) {
    throw setupError(
      'include is empty, so no file would be transformed.',
      'Leave it out to include every file.',
    );
  }
  checkPatterns('include', include);
  checkPatterns('exclude', exclude);
  return { include, exclude, functions };
}

function checkPatterns(name: string, patterns: unknown): void {
  if (patterns === undefined) return;
  for (const pattern of [patterns].flat() as unknown[]) {
    if (typeof pattern !== 'string' || pattern === '') {
      throw setupError(
        `${name} takes globs, but was given ${inspect(pattern)}.`,
        `Write it like this: ${name}: ['src/legacy/**']`,
      );
    }
    if (/^!(?!\()/.test(pattern)) {
      throw setupError(
        `${name} was given the negated pattern '${pattern}'.`,
        'List the files to transform in include, and the files to leave alone in exclude.',
      );
    }
  }
}
