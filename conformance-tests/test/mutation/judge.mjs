import { Child } from './child.mjs';

/** For a test that is still waiting. The slow ones do not wait. */
const TEST_TIMEOUT = 1000;

/** Decides whether tests fail because of a mutant. */
export class Judge {
  #child;

  /**
   * Starting a process takes far longer than most kills, so one is used for many mutants, and an earlier one
   * may have left something behind in it. So a failure counts only if the same tests then pass without the
   * mutant, and fail again with it. Otherwise a new process decides.
   */
  async decide(job, timeout) {
    const report = await this.#run(job, timeout);
    if (report.tests) return report;
    if (report.failed && (await this.#isRepeatable(job, report.failed, timeout))) return report;
    this.end();
    const second = await this.#run(job, timeout);
    if (!second.tests) this.end();
    return second;
  }

  async #isRepeatable(job, { path, index }, timeout) {
    const files = [{ path, indexes: [index] }];
    const control = await this.#run({ files }, timeout);
    return control.tests && (await this.#run({ ...job, files }, timeout)).failed;
  }

  #run(job, timeout) {
    if (!this.#child?.isAlive) this.#child = new Child();
    return this.#child.run({ ...job, timeout: TEST_TIMEOUT }, timeout);
  }

  end() {
    this.#child?.end();
  }
}
