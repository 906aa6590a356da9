import { count, type AdapterResult, type CaseResult } from './results.ts';

/** XML 1.0 has no way to write these, not even as references. */
// oxlint-disable-next-line no-control-regex
const FORBIDDEN = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

function escape(text: string): string {
  return text
    .replace(FORBIDDEN, '\uFFFD')
    .replace(/[&<>"'\t\n\r]/g, character => `&#${character.charCodeAt(0)};`);
}

function totals(cases: readonly CaseResult[]): string {
  return `tests="${cases.length}" failures="${count(cases, 'failed')}" errors="0" skipped="${count(cases, 'not run')}"`;
}

function formatCase(adapter: string, { rule, name, status, detail, seconds }: CaseResult): string {
  const body = {
    passed: '',
    failed: `<failure message="${escape(detail.split('\n')[0]!)}">${escape(detail)}</failure>`,
    'not run': `<skipped message="${escape(detail)}"/>`,
  }[status];
  return `    <testcase classname="${escape(`${adapter}.${rule}`)}" name="${escape(name)}" time="${seconds.toFixed(3)}">${body}</testcase>`;
}

export function formatJUnit(results: readonly AdapterResult[]): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="semantic-mocking conformance" ${totals(results.flatMap(({ cases }) => cases))}>`,
    ...results.flatMap(({ name, cases }) => [
      `  <testsuite name="${escape(name)}" ${totals(cases)}>`,
      ...cases.map(result => formatCase(name, result)),
      '  </testsuite>',
    ]),
    '</testsuites>',
    '',
  ].join('\n');
}
