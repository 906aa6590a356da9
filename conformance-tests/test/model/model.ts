// The rules once more, as plainly as they can be put. Nothing that this file reaches imports the library.
import { isSameMember, matches } from './matching.ts';
import * as messages from './messages.ts';
import {
  STARTING_VALUES,
  type Answer,
  type Arrange,
  type Check,
  type Count,
  type MockName,
  type Observation,
  type Pattern,
  type Program,
  type Step,
  type Use,
} from './program.ts';
import { MOST_LISTED } from './text.ts';

type Call = Use & { isVerified?: boolean; isUnexpected?: boolean; observed?: Observation };
type Arrangement = Arrange & { uses: number };
type Failure = string[] | undefined;

const returned = (value: unknown): Observation => ({ type: 'returned', value });

/** For reads and writes alike. */
const isOfMember = (pattern: Pattern) => (use: Pattern | Use) =>
  use.mock === pattern.mock && use.member === pattern.member;

export class Model {
  readonly #modes: Program['modes'];
  #history: Call[] = [];
  #arrangements: Arrangement[] = [];
  /** The writes that were kept, each with the earlier arrangements that it hides from reads. */
  #writes: { use: Use; hides: Arrangement[] }[] = [];
  #trace: Observation[] = [];

  constructor(modes: Program['modes']) {
    this.#modes = modes;
  }

  /** Which calls of a longer list a message picks as the nearest is no rule, so no member gets that many. */
  hasRoomFor(step: Step) {
    const isCrowded = (call: Use) =>
      this.#history.filter(other => isSameMember(call, other)).length > MOST_LISTED - 2;
    return step.do !== 'use' || !this.#history.some(isCrowded);
  }

  run(step: Step): Observation[] {
    this.#trace = [];
    const failure = this.#apply(step);
    if (failure) this.#trace.push({ type: 'VerificationError', value: failure.join('\n') });
    return this.#trace;
  }

  #apply(step: Step): Failure | void {
    switch (step.do) {
      case 'arrange':
        return void this.#arrangements.push({ ...step, uses: 0 });
      case 'use':
        return this.#use(step.use, false);
      case 'verify':
        return this.#verifyInOrder([step.check]);
      case 'inOrder':
        return this.#verifyInOrder(step.checks);
      case 'calls':
        return void this.#trace.push(...this.#matching(step.pattern).map(call => call.observed!));
      case 'verifyNoOtherCalls':
        return this.#verifyNoOtherCalls(step.mock);
      case 'verifyAll':
        return this.#verifyAll(step.mock);
      case 'verifyNth':
        return this.#verifyNth(step.n, step.pattern);
      case 'reset':
        return this.#reset(({ mock }) => mock === step.mock);
      case 'resetsOne':
        return this.#reset(isOfMember(step.pattern));
      case 'clearsOne':
        return this.#forget(isOfMember(step.pattern));
      case 'clearCalls':
        return this.#forget(call => call.mock === step.mock);
      case 'engineClearsOne':
        return this.#forget(call => isSameMember(call, step.pattern));
      case 'engineClears':
      case 'engineResets':
        return this.#forget(() => true);
    }
  }

  #reset(isReset: (use: Pattern | Use) => boolean) {
    this.#arrangements = this.#arrangements.filter(
      ({ pattern, rank }) => rank === 'default' || !isReset(pattern),
    );
    for (const arrangement of this.#arrangements) if (isReset(arrangement.pattern)) arrangement.uses = 0;
    this.#writes = this.#writes.filter(({ use }) => !isReset(use));
    this.#forget(isReset);
  }

  #verifyNth(n: number, pattern: Pattern): Failure {
    const nth = this.#history.filter(call => isSameMember(pattern, call)).at(n > 0 ? n - 1 : n);
    if (!nth || !matches(pattern, nth)) return messages.wrongNth(n, pattern, this.#history);
    nth.isVerified = true;
    return undefined;
  }

  #forget(isForgotten: (call: Call) => boolean) {
    this.#history = this.#history.filter(call => !isForgotten(call));
  }

  #matching(pattern: Pattern) {
    return this.#history.filter(call => matches(pattern, call));
  }

  #use(use: Use, isNested: boolean) {
    const call: Call = { ...use };
    this.#history.push(call);
    const written = this.#writes.findLast(
      ({ use: { mock, member } }) => mock === use.mock && member === use.member,
    );
    const ofMember = this.#arrangements.filter(({ pattern }) => isSameMember(pattern, use));
    const fitting = ofMember.filter(
      arrangement =>
        matches(arrangement.pattern, use) &&
        arrangement.uses < (arrangement.limit ?? Infinity) &&
        !(use.kind === 'read' && written?.hides.includes(arrangement)),
    );
    const ordinary = fitting.filter(({ rank }) => rank === 'ordinary');
    const highest = ordinary.length > 0 ? ordinary : fitting;
    const winner = highest.find(({ isQueued }) => isQueued) ?? highest.at(-1);
    const answer = answerAt(winner?.answers ?? [], winner?.uses ?? 0);
    if (use.kind === 'write' && answer.by !== 'throws')
      this.#writes.push({ use, hides: [...this.#arrangements] });

    if (winner) {
      winner.uses++;
      if (winner.nested && !isNested) this.#use(winner.nested, true);
      call.observed = observe(answer, use);
    } else if (use.kind === 'read') {
      call.observed = returned(written ? written.use.args[0] : STARTING_VALUES[use.member]);
    } else if (use.kind === 'call' && this.#modes[use.mock] === 'throw') {
      call.isUnexpected = true;
      call.observed = {
        type: 'UnexpectedCallError',
        value: messages
          .unexpectedCall(
            use,
            ofMember.toSorted((a, b) => Number(b.rank === 'default') - Number(a.rank === 'default')),
          )
          .join('\n'),
      };
    } else if (use.kind === 'call' && this.#modes[use.mock] === 'fallback') {
      call.observed = returned({ fellBack: [use.member, use.args] });
    } else {
      call.observed = observe(answer, use);
    }

    // An assignment shows nothing of its answer, unless that throws.
    this.#trace.push(
      use.kind === 'write' && call.observed.type !== 'threw' ? returned(undefined) : call.observed,
    );
  }

  /** A lone verification is an order of one. */
  #verifyInOrder(checks: Check[]): Failure {
    let previous: { pattern: Pattern; position: number } | undefined;
    for (const [index, check] of checks.entries()) {
      const [min, max] = rangeOf(check.count);
      const found = this.#matching(check.pattern);
      if (found.length < min || found.length > max)
        return messages.wrongCount(check, [min, max], this.#history);
      if (
        check.count.of === 'only' &&
        this.#history.some(call => isSameMember(check.pattern, call) && call !== found[0])
      )
        return messages.notTheOnly(check, this.#history);
      if (found.length === 0) continue;

      const needed = max === Infinity ? Math.max(min, 1) : found.length;
      const later = found.filter(call => this.#history.indexOf(call) > (previous?.position ?? -1));
      if (later.length < needed) {
        const named = checks.slice(0, index + 1);
        const order = this.#history.filter(call => named.some(({ pattern }) => matches(pattern, call)));
        return messages.wrongOrder(check, previous!.pattern, needed, later.length, order);
      }
      previous = { pattern: check.pattern, position: this.#history.indexOf(later[needed - 1]!) };
      for (const call of found) call.isVerified = true;
    }
    return undefined;
  }

  #verifyNoOtherCalls(mock: MockName): Failure {
    const others = this.#history.filter(
      call => call.mock === mock && call.kind !== 'read' && !call.isVerified,
    );
    return others.length > 0 ? messages.otherCalls(mock, others) : undefined;
  }

  #verifyAll(mock: MockName): Failure {
    const problems = [
      ...this.#history.filter(call => call.mock === mock && call.isUnexpected).map(messages.notArranged),
      ...this.#arrangements
        .filter(({ pattern, rank, uses }) => pattern.mock === mock && rank !== 'default' && uses === 0)
        .map(({ pattern }) => messages.neverUsed(pattern)),
    ];
    return problems.length > 0 ? messages.notAllAsArranged(mock, problems) : undefined;
  }
}

/** The answers form one sequence, whose last entry repeats. */
function answerAt(answers: Answer[], position: number): Answer {
  const sequence = answers.flatMap((answer): Answer[] =>
    'values' in answer ? answer.values.map(value => ({ by: answer.by, values: [value] })) : [answer],
  );
  return sequence[position] ?? sequence.at(-1) ?? { by: 'ignores' };
}

function observe(answer: Answer, { mock, member, args }: Use): Observation {
  const natural = mock === 'Real' && member === 'save' ? 'resolved' : 'returned';
  switch (answer.by) {
    case 'returns':
      return returned(answer.values[0]);
    case 'resolves':
      return { type: 'resolved', value: answer.values[0] };
    case 'throws':
      return { type: 'threw', value: answer.value };
    case 'rejects':
      return { type: 'rejected', value: answer.value };
    case 'calls':
      return returned({ called: args });
    case 'callsOriginal':
      return { type: natural, value: { original: args } };
    case 'ignores':
      return { type: natural, value: undefined };
  }
}

function rangeOf(count: Count): [min: number, max: number] {
  switch (count.of) {
    case 'default':
      return [1, Infinity];
    case 'never':
      return [0, 0];
    case 'once':
    case 'only':
      return [1, 1];
    case 'number':
    case 'exactly':
      return [count.n, count.n];
    case 'atLeast':
      return [count.n, Infinity];
    case 'atMost':
      return [0, count.n];
    case 'between':
      return [count.n, count.n + count.more];
  }
}
