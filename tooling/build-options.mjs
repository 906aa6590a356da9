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
    // Users who never write `using` need not add the library that declares Symbol.dispose.
    banner: { dts: '/// <reference lib="esnext.disposable" />' },
    ...options,
  };
  return [
    { ...common, format: 'esm' },
    {
      ...common,
      format: 'cjs',
      // In sloppy mode a call's receiver would be boxed, or turn into the global object.
      outputOptions: { strict: true },
      plugins: [commonJsVariants(), options.plugins],
    },
  ];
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
