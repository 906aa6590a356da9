import { fork } from 'node:child_process';

/** A process that runs test files of the bundle. */
export class Child {
  isAlive = true;
  #process = fork(new URL('worker.mjs', import.meta.url), {
    execArgv: ['--max-old-space-size=2048'],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  #settle;

  constructor() {
    this.#process.on('message', report => this.#settle(report));
    this.#process.on('error', error => this.#stop({ crash: String(error) }));
    this.#process.on('exit', () => this.#stop({ crash: 'The process ended.' }));
  }

  /** Gives the worker's report, or what ended the worker before it could make one. */
  run(job, timeout) {
    return new Promise(settle => {
      const timer = setTimeout(() => this.#stop({ isTimeout: true }), timeout);
      this.#settle = report => {
        clearTimeout(timer);
        settle(report);
      };
      this.#process.send(job);
    });
  }

  #stop(report) {
    this.end();
    this.#settle?.(report);
  }

  end() {
    this.isAlive = false;
    this.#process.kill('SIGKILL');
  }
}
