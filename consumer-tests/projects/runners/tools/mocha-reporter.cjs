const { writeFileSync } = require('node:fs');
const { reporters } = require('mocha');

// Mocha takes one reporter. This one prints what a user reads, and writes the results as well.
module.exports = class extends reporters.Spec {
  constructor(runner, options) {
    super(runner, options);
    const tests = [];
    const record = status => (test, error) =>
      tests.push({ name: test.title, status, failure: error?.stack ?? '' });
    runner.on('pass', record('passed')).on('fail', record('failed')).on('pending', record('skipped'));
    runner.once('end', () => writeFileSync(options.reporterOption.output, JSON.stringify(tests)));
  }
};
