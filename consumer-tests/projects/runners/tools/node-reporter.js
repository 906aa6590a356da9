// node:test has no JSON reporter.
export default async function* report(events) {
  const tests = [];
  for await (const { type, data } of events) {
    if ((type !== 'test:pass' && type !== 'test:fail') || data.details.type === 'suite') continue;
    const { error } = data.details;
    // A file stands in for its tests if it has none, or if it did not load.
    const isFile = data.file?.endsWith(data.name);
    const status = error || isFile ? 'failed' : data.skip ? 'skipped' : 'passed';
    tests.push({ name: data.name, status, failure: String(error?.cause?.stack ?? error ?? '') });
  }
  yield JSON.stringify(tests);
}
