import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';

const START = `
  const { workerData } = require('node:worker_threads');
  globalThis.__stryker__ = { ...workerData.atLoad, hitCount: 0 };
  import(workerData.bundle);`;

/** The bundled conformance suite, loaded in a thread. A static mutant has to be active while it loads. */
export class Thread {
  isAlive = true;
  #worker;
  #settle;

  constructor(atLoad = {}) {
    const bundle = pathToFileURL(resolve('bundle/conformance-tests/test/mutation/worker.mjs')).href;
    this.#worker = new Worker(START, {
      eval: true,
      workerData: { atLoad, bundle },
      env: { ENGINES: 'jest,node' },
      stdout: true,
      stderr: true,
    });
    const crash = reason => {
      this.isAlive = false;
      this.#settle?.({ crash: reason });
    };
    this.#worker.on('message', report => this.#settle(report));
    this.#worker.on('error', error => crash(String(error)));
    this.#worker.on('exit', () => crash('A case never ended.'));
  }

  /** Gives the worker's report, or what ended the worker before it could make one. */
  run(job, timeout) {
    return new Promise(settle => {
      const timer = setTimeout(() => settle({ isTimeout: true }), timeout);
      this.#settle = report => {
        clearTimeout(timer);
        settle(report);
      };
      this.#worker.postMessage(job);
    });
  }

  async end() {
    this.isAlive = false;
    await this.#worker.terminate();
  }
}
