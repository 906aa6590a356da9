/** Takes the place of `runner.ts` in the CommonJS build. */
export function runnersJest(): { fn(): unknown } | undefined {
  if (!process.env['JEST_WORKER_ID']) return undefined;
  try {
    // Jest answers this request itself, with `injectGlobals: false` too. It is no dependency, so no bundler may follow it.
    const globals = '@jest/globals';
    return (require(globals) as { jest: { fn(): unknown } }).jest;
  } catch {
    // A process that a Jest test started inherits the variable.
    return undefined;
  }
}
