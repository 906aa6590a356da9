import { arg } from '../matching/arg.ts';
import { callOut } from '../runtime/boundary.ts';
import { doNothing, isAsyncFunction, isObject, isThenable } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { mockedValues } from '../runtime/mocked.ts';
import { isRevoked } from '../runtime/unseen.ts';
import { CAPTOR_MARK, CORE, isEngineMatcher } from '../values/known-objects.ts';
import { formatPattern, type Pattern, type Step } from './pattern.ts';
import { ONE_THING, Recorder, type Recording } from './recorder.ts';

const MATCHER_MAKERS = new Map<unknown, string>(Object.entries(arg).map(([name, make]) => [make, name]));

/** Runs a selector once, and gives what it selects as plain data. */
export function select(selector: Function): Pattern {
  if (isAsyncFunction(selector)) throw asyncSelector();
  const recording: Recording = { tip: undefined, branch: undefined };
  const root = (recording.tip = new Recorder(recording));
  const result = run(selector, root, recording);

  const { tip, branch } = recording;
  const isComputed = result !== undefined && result !== tip.proxy && tip.step?.kind !== 'write';
  if (isComputed && !branch && tip !== root && isThenable(result)) {
    // A compiled async function has no tag, and is known only by its promise.
    result.then(undefined, doNothing);
    throw asyncSelector();
  }
  if (branch)
    throw misuse(
      `The selector selects two things: ${describe(tip)} and ${describe(branch)}.`,
      `${ONE_THING} A member that is an argument comes from mock.instance.`,
    );
  if (tip === root) {
    throw misuse('The selector selects nothing.', `${ONE_THING} Use its parameter, not the mock's instance.`);
  }
  if (isComputed) throw computes(tip);

  const steps = stepsOf(tip);
  for (const step of steps) checkArguments(step, tip);
  return steps;
}

function run(selector: Function, root: Recorder, recording: Recording): unknown {
  try {
    return callOut('user', selector, undefined, [root.proxy]);
  } catch (error) {
    // The runtime throws this when an operator asks a recorder for a primitive.
    const { tip } = recording;
    throw tip?.step?.key === Symbol.toPrimitive ? computes(tip.previous!) : error;
  }
}

function stepsOf(tip: Recorder): Step[] {
  return tip.previous!.step ? [...stepsOf(tip.previous!), tip.step!] : [tip.step!];
}

function describe(recorder: Recorder): string {
  return recorder.step
    ? `m${formatPattern(stepsOf(recorder).map(withoutArguments))}`.replaceAll('(any arguments)', '(…)')
    : 'm';
}

/** Arguments may hold recorders, which cannot be printed. */
function withoutArguments(step: Step): Step {
  return step.kind === 'call' ? { ...step, args: undefined, where: undefined } : { ...step, kind: 'read' };
}

/** Refuses arguments that compile, but could never match a call. */
function checkArguments({ args }: Step, tip: Recorder): void {
  for (const value of args ?? []) {
    if (!isObject(value)) continue;
    if (typeof value === 'function') checkFunctionArgument(value, tip);
    else if (!mockedValues.has(value) && !isRevoked(value)) checkObjectArgument(value);
  }
}

function checkObjectArgument(value: object): void {
  if (Object.hasOwn(value, CORE))
    throw misuse(
      'The selector passes a mock, where the tested code had its double.',
      "Pass the mock's instance.",
    );
  if (Object.hasOwn(value, CAPTOR_MARK))
    throw misuse('The selector passes a captor itself.', 'Pass captor.capture().');
  if (isEngineMatcher(value)) {
    throw misuse(
      "The selector holds one of an engine's own matchers, which would match nothing here.",
      'Use the neutral ones: arg.any(), arg.is(predicate), arg.like(fields) and the rest of arg.',
    );
  }
}

function checkFunctionArgument(value: Function, tip: Recorder): void {
  for (let link: Recorder | undefined = tip; link; link = link.previous) {
    if (link.proxy !== value) continue;
    throw misuse(
      `The selector passes ${describe(link)} as an argument, but its parameter only stands for the mock.`,
      'Pass mock.instance instead, and call methods directly, without call or apply.',
    );
  }
  const name = MATCHER_MAKERS.get(value);
  if (name) throw misuse(`The selector passes arg.${name} without calling it.`, `Write arg.${name}(…).`);
}

function computes(tip: Recorder): Error {
  return misuse(
    `The selector computes something from ${describe(tip)}, which has no value there.`,
    `${ONE_THING} Put conditions on arguments into matchers.`,
  );
}

function asyncSelector(): Error {
  return misuse(
    'The selector is async, but it has to select at once.',
    'Drop async and await: m => m.load(1) selects an asynchronous method too.',
  );
}
