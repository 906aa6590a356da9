// Usage: node --import @semantic-mocking/intercept/register
import { runInThisContext } from 'node:vm';
import { isMainThread, parentPort } from 'node:worker_threads';
import { rewriteCommonJs } from './node/commonjs.ts';
import { hookAsynchronously, hookSynchronously } from './node/load-hooks.ts';
import { rewriteImportsOfRequiredModules } from './node/required-modules.ts';
import { createRewriter } from './node/rewriter.ts';
import { settingsFor } from './node/settings.ts';
import { registerHooks } from './node/synchronous-hooks.ts';
import { faultStatement } from './set-up/fault.ts';
import { includeFault } from './set-up/include.ts';
import { FUNCTION_RUNTIME } from './transform/function-runtime.ts';
import { RUNTIME } from './transform/runtime.ts';

// `--require` runs this file on Node's loader thread as well, where no test runs.
if (isMainThread || parentPort) {
  const settings = settingsFor(process.cwd());
  const rewrite = createRewriter(settings);
  rewriteCommonJs(rewrite);
  if (registerHooks) {
    hookSynchronously(registerHooks, rewrite);
  } else {
    hookAsynchronously(new URL('hooks.mjs', import.meta.url), settings);
    rewriteImportsOfRequiredModules(rewrite);
  }
  runInThisContext(`(() => { ${RUNTIME} })();`);
  if (settings.options.functions) runInThisContext(`(() => { ${FUNCTION_RUNTIME} })();`);
  runInThisContext(
    faultStatement(includeFault(settings.options, settings.root, 'the folder of package.json')),
  );
}
