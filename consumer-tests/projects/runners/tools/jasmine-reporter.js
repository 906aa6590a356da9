import { writeFileSync } from 'node:fs';
import reporters from '@jasminejs/reporters';

// `--reporter` replaces the usual one. This one prints what a user reads, and writes the results as well.
export default class extends reporters.ConsoleReporter {
  #tests = [];

  specDone(result) {
    super.specDone(result);
    const { description, status, failedExpectations } = result;
    this.#tests.push({
      name: description,
      status: status === 'passed' || status === 'failed' ? status : 'skipped',
      // Jasmine lists an error's own properties between its message and its stack.
      failure: failedExpectations
        .map(({ message, stack }) => `${message}\n${stack}`)
        .join('\n')
        .replaceAll(/^error properties: Object\([^]*? }\)\n/gm, ''),
    });
  }

  jasmineDone(result) {
    super.jasmineDone(result);
    writeFileSync(process.env.RESULTS, JSON.stringify(this.#tests));
  }
}
