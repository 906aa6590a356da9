import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Rewriter } from './rewriter.ts';

/**
 * Under `require()` of an ES module, which is how Mocha loads a test, Node 20 calls no hook for the modules
 * that it imports. They would run untransformed, in silence. Its loader keeps its own reference to
 * `readFileSync`, so the only way in is where that opens the file.
 */
export function rewriteImportsOfRequiredModules(rewrite: Rewriter): void {
  const { mkdtempSync, openSync: open, readFileSync, rmSync, writeFileSync } = fs;

  function openCopy(code: string): number {
    const folder = mkdtempSync(join(tmpdir(), 'semantic-mocking-'));
    try {
      writeFileSync(join(folder, 'module'), code);
      return open(join(folder, 'module'), 'r');
    } finally {
      // An open file stays readable.
      rmSync(folder, { recursive: true, force: true });
    }
  }

  fs.openSync = function openSync(path, ...rest) {
    if (!(path instanceof URL) || !isReadByModuleLoader(openSync)) return open(path, ...rest);
    const file = fileURLToPath(path);
    const code = rewrite(readFileSync(file), file);
    return code === undefined ? open(path, ...rest) : openCopy(code);
  };
}

function isReadByModuleLoader(callee: Function): boolean {
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Error.stackTraceLimit = 2;
    Error.prepareStackTrace = (_, [, readersCaller]) => readersCaller?.getFileName();
    const trace: { stack?: unknown } = {};
    Error.captureStackTrace(trace, callee);
    return trace.stack === 'node:internal/modules/esm/load';
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}
