import childProcess from 'node:child_process';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { calleeText } from './callee-text.ts';
import { functionOutlineAsText } from './function-outline.ts';
import { LIMITS, tooMuchForParser, type Refusal } from './limits.ts';
import { outlineOf, treeOf, type Outline, type SourceFile } from './outline.ts';

// Taken up front, since a test may load a file while it has a spy on the module.
const { spawnSync } = childProcess;

/** Room for the limits. A larger stack would only make a refusal slower. */
const STACK_MEGABYTES = 32;

// Both scripts are text, so that they need no file beside this one, however it is bundled or loaded.
const parsingThread = (): string => `
  const { parentPort, workerData: { parser, source } } = require('node:worker_threads');
  import(parser).then(({ parseSync }) => {
    const tree = (${String(treeOf)})(source, parseSync);
    const outline = tree && (${String(outlineOf)})(tree, ${String(calleeText)});
    if (tree && source.withFunctions) outline.functions = ${functionOutlineAsText()}(tree, source);
    parentPort.postMessage(JSON.stringify({ outline }));
  });
`;

// Only a worker's stack can be chosen, and only a signal stops a thread that is in native code.
const WATCHING_THREAD = `
  const { Worker } = require('node:worker_threads');
  let input = '';
  process.stdin.setEncoding('utf8').on('data', text => (input += text)).on('end', () => {
    const { script, ...workerData } = JSON.parse(input);
    const resourceLimits = { stackSizeMb: ${STACK_MEGABYTES}, maxOldGenerationSizeMb: ${LIMITS.gigabytes * 1024} };
    new Worker(script, { eval: true, workerData, resourceLimits }).on('message', json => process.stdout.write(json));
  });
  setInterval(() => {
    if (process.memoryUsage.rss() > ${LIMITS.gigabytes * 2 ** 30}) process.kill(process.pid, 'SIGKILL');
  }, 50).unref();
`;

/** Parses where a crash harms nobody. Gives `undefined` for a file that does not parse. */
export function outlineInOwnProcess(source: SourceFile): Outline | Refusal | undefined {
  const parser = pathToFileURL(createRequire(import.meta.url).resolve('oxc-parser')).href;
  const { error, signal, status, stderr, stdout } = spawnSync(
    process.execPath,
    ['--input-type=commonjs', '--eval', WATCHING_THREAD],
    {
      input: JSON.stringify({ script: parsingThread(), parser, source }),
      encoding: 'utf8',
      // The runner's options would load the tests' set-up, this transform included.
      env: { ...process.env, NODE_OPTIONS: '', NODE_V8_COVERAGE: '' },
      maxBuffer: Infinity,
      timeout: LIMITS.seconds * 1000,
      killSignal: 'SIGKILL',
    },
  );
  if (status === 0) return (JSON.parse(stdout) as { outline?: Outline }).outline;
  const thrown = /^\w*Error\b.*/m.exec(stderr ?? '')?.[0];
  return tooMuchForParser(`its process ended with ${error?.message ?? signal ?? thrown ?? `code ${status}`}`);
}
