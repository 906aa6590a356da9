/** Whether a text may make, name or sweep up mocks. It errs towards yes, and only saves work on the rest. */
export function mentionsMocks(text: string): boolean {
  return /ts-mockito|mock-extended|sinon|jest|vitest|\bvi\s*\.|sandbox|restoreAll|hasAssertions/i.test(text);
}

/** Whether a text may give something to other files. It errs towards yes. */
export function mentionsExports(text: string): boolean {
  return /\bexports?\b/.test(text);
}
