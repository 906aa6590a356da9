import {
  anyCall,
  arg,
  callStartingWith,
  inOrder,
  mock,
  times,
  type Adapter,
  type Arrangement,
  type Fallback,
  type Mock,
  type Outcome,
  type Spy,
} from '@semantic-mocking/abstractions';
import type { NativeDriver } from '@semantic-mocking/conformance';
import {
  STARTING_VALUES,
  type Answer,
  type Arrange,
  type Check,
  type Count,
  type Expected,
  type MockName,
  type Observation,
  type Pattern,
  type Program,
  type Step,
  type Use,
} from './program.ts';

class Real {
  title: unknown;
  size: unknown;
  find(...args: unknown[]): unknown {
    return { original: structuredClone(args) };
  }
  async save(...args: unknown[]): Promise<unknown> {
    return Promise.resolve({ original: structuredClone(args) });
  }
}

const fallback: Fallback = ({ member, args }) => ({ fellBack: [member, structuredClone(args)] });
const MODES = { ignore: 'ignore', throw: 'throw', fallback } as const;

/** Runs the steps of a program on real mocks. */
export class Library {
  readonly #mocks: Record<MockName, Mock<Real>>;
  readonly #driver: NativeDriver;
  readonly #spies: ReadonlyMap<Spy, string>;
  #trace: (Observation | Promise<Observation>)[] = [];
  #isNested = false;

  constructor(
    modes: Program['modes'],
    adapter: Adapter,
    driver: NativeDriver,
    spies: ReadonlyMap<Spy, string>,
  ) {
    const options = { adapter, props: STARTING_VALUES };
    this.#mocks = {
      Shape: mock<Real>({ ...options, name: 'Shape', unarranged: MODES[modes.Shape] }),
      Real: mock(Real, { ...options, unarranged: MODES[modes.Real] }),
    };
    this.#driver = driver;
    this.#spies = spies;
  }

  run(step: Step): Promise<Observation[]> {
    this.#trace = [];
    // No stack is compared, and capturing one for each call and failure would take much of a long run.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    try {
      this.#apply(step);
    } catch (error) {
      this.#trace.push(observe({ type: 'threw', error }));
    }
    Error.stackTraceLimit = stackTraceLimit;
    return Promise.all(this.#trace.map(observation => Promise.resolve(observation)));
  }

  #apply(step: Step): void {
    switch (step.do) {
      case 'arrange':
        return step.rank === 'default'
          ? this.#mocks[step.pattern.mock].byDefault(() => this.#arrange(step))
          : this.#arrange(step);
      case 'use':
        return this.#use(step.use);
      case 'verify':
        return this.#verify(step.check);
      case 'inOrder':
        return inOrder(() => step.checks.forEach(check => this.#verify(check)));
      case 'calls': {
        const calls = this.#mocks[step.pattern.mock].calls(selectorOf(step.pattern));
        return void this.#trace.push(...calls.map(({ outcome }) => observe(outcome)));
      }
      case 'verifyNth':
        return this.#mocks[step.pattern.mock].verifyNth(step.n, selectorOf(step.pattern));
      case 'clearsOne':
        return this.#mocks[step.pattern.mock].clearCalls(memberOf(step.pattern));
      case 'resetsOne':
        return this.#mocks[step.pattern.mock].reset(memberOf(step.pattern));
      case 'engineClearsOne': {
        const { mock, kind, member } = step.pattern;
        const wanted = `${{ call: '', read: 'get ', write: 'set ' }[kind]}${mock}.${member}`;
        return this.#spies.forEach((name, spy) => name === wanted && spy.clearCalls());
      }
      case 'engineClears':
        return this.#spies.forEach((_name, spy) => this.#driver.clearCalls(spy.native));
      case 'engineResets':
        return this.#spies.forEach((_name, spy) => this.#driver.reset(spy.native));
      default:
        return this.#mocks[step.mock][step.do]();
    }
  }

  #arrange({ pattern, answers, limit, isQueued, nested }: Arrange) {
    const arrangement = this.#mocks[pattern.mock].when(selectorOf(pattern));
    for (const answer of answers) addAnswer(arrangement, answer);
    if (isQueued) arrangement.queued();
    else if (limit === 1) arrangement.once();
    else if (limit) arrangement.times(limit);
    if (!nested) return;
    arrangement.does(() => {
      if (this.#isNested) return;
      this.#isNested = true;
      this.#use(nested);
      this.#isNested = false;
    });
  }

  #use({ mock, kind, member, args }: Use) {
    const { instance } = this.#mocks[mock];
    const passed = structuredClone(args);
    let outcome: Outcome;
    try {
      if (kind === 'write') instance[member] = passed[0];
      const value =
        kind === 'call' ? instance[member](...passed) : kind === 'read' ? instance[member] : undefined;
      outcome = { type: 'returned', value };
    } catch (error) {
      outcome = { type: 'threw', error };
    }
    this.#trace.push(observe(outcome));
    // A call counts as it was made, whatever becomes of its arguments.
    if (kind === 'call')
      for (const value of passed)
        Object.assign(typeof value === 'object' ? (value ?? {}) : {}, { 0: 99, id: 99 });
  }

  #verify({ pattern, count, because }: Check) {
    this.#mocks[pattern.mock].verify(selectorOf(pattern), timesOf(count), because);
  }
}

const firstIsOne = (first?: unknown) => first === 1;

type Selector = (real: Real) => unknown;

function memberOf(pattern: Pattern): Selector {
  return 'isByName' in pattern ? selectorOf(pattern) : real => real[pattern.member];
}

function selectorOf(pattern: Pattern): Selector {
  const { kind, member, args } = pattern;
  // No one overload takes both a name and a function.
  if ('isByName' in pattern) return member as never;
  if (kind === 'read') return real => real[member];
  if (kind === 'write') return real => (real[member] = matcherOf(args[0]));
  if (args === 'any') return real => anyCall(real[member]);
  if (args === 'firstIsOne') return real => anyCall(real[member], firstIsOne);
  if ('isLeading' in pattern) return real => callStartingWith(real[member], ...args.map(matcherOf));
  return real => real[member](...args.map(matcherOf));
}

function matcherOf(expected: Expected): unknown {
  switch (expected.is) {
    case 'equal':
      return expected.value;
    case 'any':
      return arg.any();
    case 'text':
      return arg.is(value => typeof value === 'string', 'text');
    case 'number':
      return arg.ofType('number');
    case 'passed':
    case 'omitted':
      return arg[expected.is]();
    case 'not':
      return arg.not(expected.value);
    case 'oneOf':
      return arg.oneOf(expected.values[0], ...expected.values.slice(1));
    case 'like':
      return arg.like({ id: expected.id });
    case 'idNot':
      return { id: arg.not(expected.id) };
  }
}

function addAnswer(arrangement: Arrangement<Real, unknown>, answer: Answer) {
  if ('values' in answer) arrangement[answer.by](...answer.values);
  else if ('value' in answer) arrangement[answer.by](answer.value);
  else if (answer.by === 'calls') arrangement.calls((...args) => ({ called: structuredClone(args) }));
  else arrangement[answer.by]();
}

function timesOf(count: Count) {
  if (count.of === 'between') return times.between(count.n, count.n + count.more);
  if ('n' in count) return count.of === 'number' ? count.n : times[count.of](count.n);
  return count.of === 'default' ? undefined : times[count.of];
}

function observe(outcome: Outcome): Observation | Promise<Observation> {
  if (outcome.type === 'running') throw new Error('A call is still running between steps.');
  if (outcome.type === 'threw') {
    const { error } = outcome;
    if (!(error instanceof Error)) return { type: 'threw', value: error };
    return { type: error.name, value: error.message } as Observation;
  }
  if (!(outcome.value instanceof Promise)) return outcome;
  return outcome.value.then<Observation, Observation>(
    value => ({ type: 'resolved', value }),
    value => ({ type: 'rejected', value }),
  );
}
