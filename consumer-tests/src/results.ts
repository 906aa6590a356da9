export interface TestResult {
  readonly name: string;
  readonly status: 'passed' | 'failed' | 'skipped';
  /** The message and the stack, as they reached the runner's main process. */
  readonly failure: string;
}

interface JestResults {
  readonly testResults: readonly {
    readonly assertionResults: readonly { title: string; status: string; failureMessages: string[] }[];
  }[];
}

/** Vitest writes this format too. */
export function parseJestResults(json: string): TestResult[] {
  return (JSON.parse(json) as JestResults).testResults
    .flatMap(file => file.assertionResults)
    .map(({ title, status, failureMessages }) => ({
      name: title,
      status: status === 'passed' || status === 'failed' ? status : 'skipped',
      failure: failureMessages.join('\n'),
    }));
}

/** Bun's only format for machines. */
export function parseJUnit(xml: string): TestResult[] {
  const cases = xml.matchAll(/<testcase name="([^"]*)"[^>]*?(?:\/>|>([^]*?)<\/testcase>)/g);
  return [...cases].map(([, name = '', body = '']) => ({
    name: name.replaceAll('&apos;', "'"),
    status: body.includes('<failure') ? 'failed' : body.includes('<skipped') ? 'skipped' : 'passed',
    failure: body,
  }));
}
