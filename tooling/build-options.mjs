// Users need not add the library esnext.disposable. A reference to it would also make every iterator
// disposable, and so break their own implementations of Map and Set.
const DISPOSABLE = `declare global {
  interface SymbolConstructor { readonly dispose: unique symbol; readonly asyncDispose: unique symbol }
  interface Disposable { [Symbol.dispose](): void }
  interface AsyncDisposable { [Symbol.asyncDispose](): PromiseLike<void> }
}`;

// In Jest's sandbox, each use of a global is a call into Node. Tests leave these in place, unlike Promise or Date.
const LOCAL_GLOBALS = 'const { Array, Function, Map, Object, Reflect, Set, String, Symbol } = globalThis;';

/**
 * The tsdown options of a package that ships ES modules and CommonJS, each with types.
 *
 * @param {import('tsdown').UserConfig} options
 * @returns {import('tsdown').UserConfig[]}
 */
export function dualBuild(options = {}) {
  const common = {
    entry: 'src/index.ts',
    target: 'es2022',
    dts: true,
    fixedExtension: true,
    logLevel: 'warn',
    failOnWarn: true,
    // It warns whenever a build takes a few seconds, since writing the declarations is a plugin's work.
    checks: { pluginTimings: false },
    banner: { dts: DISPOSABLE },
    ...options,
  };
  return [
    { ...common, format: 'esm', plugins: [withoutIdleImport(), asciiOnly(), options.plugins] },
    {
      ...common,
      format: 'cjs',
      // In sloppy mode a call's receiver would be boxed, or turn into the global object.
      outputOptions: { strict: true, intro: LOCAL_GLOBALS },
      plugins: [commonJsVariants(), asciiOnly(), options.plugins],
    },
  ];
}

/** Where it wraps acorn, the bundler leaves an import that nothing uses, and that no browser can load. */
function withoutIdleImport() {
  return {
    name: 'without-idle-import',
    generateBundle(_options, files) {
      for (const file of Object.values(files))
        if (file.type === 'chunk') file.code = file.code.replace(/^import "node:module";\n/m, '');
    },
  };
}

/** With one character such as `…` in a file, Node decodes all of it and keeps two bytes for each, which is slow. */
function asciiOnly() {
  const escape = character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return {
    name: 'ascii-only',
    generateBundle(_options, files) {
      for (const file of Object.values(files))
        if (/\.[cm]js$/.test(file.fileName)) file.code = file.code.replace(/[\u0080-\uffff]/g, escape);
    },
  };
}

/** Takes `name.commonjs.ts`, where there is one, for a module that cannot be written once for both formats. */
function commonJsVariants() {
  return {
    name: 'commonjs-variants',
    resolveId(source, importer) {
      return source.startsWith('./') && /(?<!\.commonjs)\.ts$/.test(source)
        ? this.resolve(source.replace(/\.ts$/, '.commonjs.ts'), importer)
        : null;
    },
  };
}
