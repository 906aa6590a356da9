import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

// The probe reaches the runner through NODE_OPTIONS, and so through `npm test`, `npx` and any other wrapper.
// It is text, because it runs in the project's processes and from a folder of its own.

/** One line that the probe writes. */
export type ProbeRecord =
  | {
      readonly kind: 'test';
      readonly file: string;
      /** Tells apart the projects of Jest or Vitest that run the same file. */
      readonly project?: string;
      /** Empty for a failure of the file itself. */
      readonly name: string;
      readonly status: 'passed' | 'failed' | 'skipped';
      readonly failure?: string;
    }
  /** The command has a flag under which two runs cannot be compared. */
  | { readonly kind: 'refusal'; readonly flag: string };

export const RECORDS_EXTENSION = '.jsonl';

// A test may stub `fs` and count its calls, so the records wait for the exit, and use functions that were taken before.
const RECORD = String.raw`
const { openSync, writeSync } = require('node:fs');
const path = require('node:path').join(__dirname, process.pid + '${RECORDS_EXTENSION}');
const { stringify } = JSON;
const waiting = [];
const write = record => writeSync((descriptor ??= openSync(path, 'a')), stringify({ kind: 'test', ...record }) + '\n');
let descriptor;
let isExiting = false;
process.on('exit', () => {
  isExiting = true;
  waiting.forEach(write);
});
module.exports = record => (isExiting ? write(record) : waiting.push(record));
`;

const PRELOAD = String.raw`
const { EventEmitter } = require('node:events');
const { existsSync, realpathSync } = require('node:fs');
const Module = require('node:module');
const { join } = require('node:path');
const record = require('./record.cjs');

const { argv, execArgv, env } = process;
const script = argv[1] && existsSync(argv[1]) ? realpathSync(argv[1]).replaceAll('\\', '/') : '';
const textOf = error => String(error?.stack ?? error?.message ?? error);

// A runner that a test starts is no part of the suite.
function hideFromChildren() {
  delete env.SEMANTIC_MOCKING_PROBE;
}

function refuse(args, pattern) {
  const flag = args.find(arg => pattern.test(arg.replace(/=true$/, '')));
  if (!flag) return;
  record({ kind: 'refusal', flag });
  process.exit(1);
}

function addVitestReporter() {
  hideFromChildren();
  const shown = argv.some(arg => arg.startsWith('--reporter')) ? [] : ['--reporter=default'];
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
  argv.splice(end, 0, ...shown, '--reporter=' + join(__dirname, 'vitest-reporter.mjs'));
}

// Jest hands the results of each file to addResult, whoever started it and whatever its reporters are.
function listenToJest() {
  const load = Module._load;
  Module._load = function (request) {
    const loaded = load.apply(this, arguments);
    if (request !== '@jest/test-result') return loaded;
    return {
      ...loaded,
      makeEmptyAggregatedTestResult() {
        hideFromChildren();
        return loaded.makeEmptyAggregatedTestResult();
      },
      addResult(all, result) {
        const place = { file: result.testFilePath, project: result.displayName?.name };
        for (const { ancestorTitles, title, status, failureMessages } of result.testResults)
          record({
            ...place,
            name: [...ancestorTitles, title].join(' > '),
            status: status === 'passed' || status === 'failed' ? status : 'skipped',
            failure: failureMessages.join('\n'),
          });
        if (result.testExecError)
          record({ ...place, name: '', status: 'failed', failure: result.failureMessage ?? textOf(result.testExecError) });
        return loaded.addResult(all, result);
      },
    };
  };
}

function listenToMocha(runner) {
  hideFromChildren();
  const note = status => (test, error) =>
    record({
      file: test.file ?? test.parent?.file ?? '',
      name: test.titlePath().join(' > '),
      status,
      failure: error && textOf(error),
    });
  runner.on('pass', note('passed')).on('fail', note('failed')).on('pending', note('skipped'));
}

function listenToNodeTest(stream) {
  hideFromChildren();
  const titles = [];
  function note({ name, nesting, skip, todo, details }) {
    const error = details?.error?.failureType === 'subtestsFailed' ? undefined : details?.error;
    if (details?.type === 'suite' && !error) return;
    record({
      file: script,
      name: [...titles.slice(0, nesting), name].join(' > '),
      status: skip || todo ? 'skipped' : error ? 'failed' : 'passed',
      failure: error && textOf(error.cause ?? error),
    });
  }
  stream.on('test:start', ({ name, nesting }) => (titles[nesting] = name));
  stream.on('test:pass', note).on('test:fail', note);
}

// Mocha and node:test announce their results on an emitter, which is known by its first event.
function awaitEmitter() {
  const { emit } = EventEmitter.prototype;
  let isFound = false;
  EventEmitter.prototype.emit = function watching(event) {
    const isMocha = event === 'start' && this.suite?.root === true;
    const isNodeTest = (event === 'test:enqueue' || event === 'test:start') && this.constructor.name === 'TestsStream';
    if (!isFound && (isMocha || isNodeTest)) {
      isFound = true;
      if (EventEmitter.prototype.emit === watching) EventEmitter.prototype.emit = emit;
      (isMocha ? listenToMocha : listenToNodeTest)(this);
    }
    return emit.apply(this, arguments);
  };
}

function listenToCrash() {
  hideFromChildren();
  process.once('uncaughtExceptionMonitor', error => {
    // Otherwise node:test charges it to a test.
    if (process.listenerCount('uncaughtException') === 0)
      record({ file: script, name: '', status: 'failed', failure: textOf(error) });
  });
}

function start() {
  if (script.endsWith('/vitest/vitest.mjs')) {
    refuse(argv.slice(2), /^(-w|--watch|-u|--update|--changed(=.*)?)$/);
    return addVitestReporter();
  }
  if (/\/jest(-cli)?\/bin\//.test(script))
    refuse(argv, /^(-[uof]|--(watch(-?all)?|update-?snapshot|only-?(changed|failures)))$/i);
  if (script.includes('/mocha/bin/')) refuse(argv, /^(-w|--watch)$/);
  if (execArgv.includes('--test') && !env.NODE_TEST_CONTEXT) {
    refuse(execArgv, /^--(watch|test-update-snapshots)$/);
    // Each file has a process of its own, which reports.
    if (!/test-isolation[= ]none/.test(execArgv.join(' '))) return;
  }
  if (env.NODE_TEST_CONTEXT) listenToCrash();
  listenToJest();
  awaitEmitter();
}

if (env.SEMANTIC_MOCKING_PROBE === __dirname && !env.MOCHA_WORKER_ID) start();
`;

const VITEST_REPORTER = String.raw`
import { createRequire } from 'node:module';

const record = createRequire(FOLDER + '/')('./record.cjs');
const STATUSES = { pass: 'passed', passed: 'passed', fail: 'failed', failed: 'failed' };

function note(file, project, name, state, errors = []) {
  const framesOf = ({ stacks, stack }) => stacks?.map(frame => frame.file + ':' + frame.line) ?? [stack];
  const failure = errors.flatMap(error => [error.message, ...framesOf(error)]).join('\n');
  record({ file, project, name, status: STATUSES[state] ?? 'skipped', failure });
}

function noteUnhandled(errors = []) {
  for (const error of errors) note(error.VITEST_TEST_PATH ?? '', '', 'an unhandled error', 'failed', [error]);
}

export default class Reporter {
  isDone = false;

  onTestRunEnd(modules, errors) {
    this.isDone = true;
    noteUnhandled(errors);
    for (const each of modules) {
      const place = [each.moduleId, each.project.name];
      for (const test of each.children.allTests()) note(...place, test.fullName, test.result().state, test.result().errors);
      for (const suite of [each, ...each.children.allSuites()])
        if (suite.errors().length > 0) note(...place, suite.fullName ?? '', 'failed', suite.errors());
    }
  }

  // Vitest 1 and 2 have only this.
  onFinished(files = [], errors) {
    if (this.isDone) return;
    noteUnhandled(errors);
    const visit = (file, { tasks, result }, titles) => {
      if (!tasks || result?.errors?.length > 0)
        note(file.filepath, file.projectName, titles.join(' > '), result?.state, result?.errors);
      for (const task of tasks ?? []) visit(file, task, [...titles, task.name]);
    };
    for (const file of files) visit(file, file, []);
  }
}
`;

/** Puts the probe into a folder, where it will write its records. Gives the variables that switch it on. */
export function installProbe(folder: string, nodeOptions = ''): Record<string, string> {
  const preload = join(folder, 'preload.cjs');
  writeFileSync(preload, PRELOAD);
  writeFileSync(join(folder, 'record.cjs'), RECORD);
  writeFileSync(
    join(folder, 'vitest-reporter.mjs'),
    `const FOLDER = ${JSON.stringify(folder)};${VITEST_REPORTER}`,
  );
  return {
    SEMANTIC_MOCKING_PROBE: folder,
    NODE_OPTIONS: `--require ${JSON.stringify(preload)} ${nodeOptions}`,
  };
}
