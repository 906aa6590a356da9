import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { compileFunction } from 'node:vm';

const requirePackage = createRequire(resolve('conformance-tests/package.json'));
const compiled = new Map();

/** Stryker puts two calls around each mutant, which make the core eight times slower. Guards skip the idle ones. */
function compile(path) {
  const code = readFileSync(path, 'utf8')
    .replaceAll(/stryMutAct_[\w$]+\("(\d+)"\)/g, '(__active === $1 && $&)')
    .replaceAll(/stryCov_[\w$]+\("[^)]+\)/g, '__withCoverage && $&');
  const body = `return function (exports, require, module, __filename, __dirname) {${code}\n}`;
  return compileFunction(body, ['__active', '__withCoverage'], { filename: path });
}

/** One evaluation of the bundle's files. Compiled code and other people's packages are shared by all. */
export class Modules {
  #loaded = new Map();

  /** What `require('vitest')` gives. */
  vitest;

  load(path) {
    if (this.#loaded.has(path)) return this.#loaded.get(path).exports;
    if (!compiled.has(path)) compiled.set(path, compile(path));
    const module = { exports: {} };
    this.#loaded.set(path, module);
    // The sources' own places, where the tests look for their files.
    const source = path.replace(resolve('bundle'), resolve());
    const { activeMutant, withCoverage } = globalThis.__stryker__;
    const evaluate = compiled.get(path)(Number(activeMutant ?? -1), withCoverage);
    evaluate(module.exports, id => this.#require(id, path), module, source, dirname(source));
    return module.exports;
  }

  reset() {
    this.#loaded.clear();
  }

  #require(id, from) {
    if (id === 'vitest') return this.vitest;
    // It requires Vitest itself.
    if (id === 'vitest-mock-extended') return this.load(requirePackage.resolve(id));
    return id.startsWith('.') ? this.load(resolve(dirname(from), id)) : requirePackage(id);
  }
}
