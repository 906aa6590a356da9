import { resolve } from 'node:path';
import { expect, vi } from 'vitest';
import './inline-snapshots.mjs';
import { Modules } from './modules.mjs';

// All that `vi` needs of a Vitest worker.
globalThis.__vitest_worker__ = { config: { fakeTimers: { toFake: undefined } } };

const STORE = Symbol.for('@semantic-mocking/shared/2');

/** A test file with a new copy of the library. It has Vitest's `expect` and `vi`, and the least of a runner. */
export class TestFile {
  tests = [];
  afterAll = [];
  #suite = { before: [], after: [] };
  #onFinished = [];

  constructor(path) {
    const modules = new Modules();
    modules.vitest = {
      expect,
      vi: { ...vi, resetModules: () => modules.reset() },
      describe: withTables((_name, body) => this.#describe(body)),
      test: withTables((name, body) => this.tests.push({ name, body, suite: this.#suite })),
      beforeEach: hook => this.#suite.before.push(hook),
      afterEach: hook => this.#suite.after.unshift(hook),
      afterAll: hook => this.afterAll.push(hook),
      onTestFinished: hook => this.#onFinished.unshift(hook),
    };
    delete globalThis[STORE];
    modules.load(resolve('bundle', path));
  }

  async run({ name, body, suite }) {
    const suites = [];
    for (let each = suite; each; each = each.outer) suites.push(each);
    expect.setState({ currentTestName: name });
    this.#onFinished = [];
    try {
      for (const hook of suites.toReversed().flatMap(({ before }) => before)) {
        const cleanUp = await hook();
        if (typeof cleanUp === 'function') this.#onFinished.unshift(cleanUp);
      }
      await body();
    } finally {
      for (const hook of [...suites.flatMap(({ after }) => after), ...this.#onFinished]) await hook();
    }
  }

  #describe(body) {
    const outer = this.#suite;
    this.#suite = { outer, before: [], after: [] };
    body();
    this.#suite = outer;
  }
}

function withTables(register) {
  const table = argumentsOf => rows => (name, body) =>
    rows.forEach(row => register(name, () => body(...argumentsOf(row, rows))));
  return Object.assign(register, {
    each: table((row, rows) => (rows.every(Array.isArray) ? row : [row])),
    for: table(row => [row]),
  });
}
