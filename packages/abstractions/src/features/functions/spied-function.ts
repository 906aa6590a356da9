import { rememberWhile } from '../../core/answering/remember.ts';
import type { Member } from '../../core/model/double.ts';
import { callOut, running } from '../../core/runtime/boundary.ts';
import { apply, ownValue } from '../../core/runtime/builtins.ts';
import { currentScope, type Scope } from '../../core/runtime/scope.ts';
import type { Key } from '../../core/selection/pattern.ts';
import {
  latestStandIn,
  noteStandIn,
  reachedBy,
  underneathOf,
  type FunctionSpy,
} from '../patching/call-sites.ts';
import { ReplacementTraps } from '../patching/replacement-method.ts';
import { runAsAnswer, runningAnswer } from './own-answer.ts';
import { ranPastSpy, ranPastStrictSpy } from './refusals.ts';

const { construct } = Reflect;

/** Leads the uses of one real function to a member of a mock. */
export class SpiedFunction implements FunctionSpy {
  readonly member: Member;
  readonly original: Function;
  readonly standIn: Function;
  readonly scope: Scope | undefined = currentScope();
  isOn = true;
  /** A call has come through the spy, and the real function has not started since. */
  mayEnter = false;
  mayBeOwnAnswer = false;
  #passage: Function | undefined;

  constructor(member: Member, original: Function) {
    this.member = member;
    this.original = original;
    this.standIn = member.mockedMethod = new StandInTraps(this).proxy;
  }

  get passage(): Function {
    if (this.#passage) return this.#passage;
    const pass = (use: Function, ...args: unknown[]): unknown =>
      runAsAnswer(undefined, () =>
        this.allowingEntry(() => callOut('user', use, undefined, [underneathOf(this), ...args])),
      );
    this.#passage = new Proxy(this.original, {
      apply: (_, receiver, args) => pass(apply, receiver, args),
      construct: (_, args) => pass(construct, args) as object,
    });
    noteStandIn(this.#passage, this.original);
    return this.#passage;
  }

  isAnswering(caller: typeof running.code, args?: readonly unknown[]): boolean {
    // A native stub runs as the engine's code.
    if (caller === 'engine' && this.mayEnter) return true;
    const answer = runningAnswer();
    if (answer?.spy !== this) return false;
    return (
      !args ||
      (args.length === answer.args.length && args.every((each, at) => Object.is(each, answer.args[at])))
    );
  }

  allowingEntry<Result>(call: () => Result): Result {
    const { mayEnter } = this;
    this.mayEnter = true;
    try {
      return call();
    } finally {
      this.mayEnter = mayEnter;
    }
  }

  noteEntry(): void {
    const { member, mayEnter } = this;
    this.mayEnter = false;
    if (mayEnter) return;
    const spot = member.noteBlindSpot('ran past', ranPastSpy(member.label));
    if (member.double.mode !== 'throw') return;
    throw rememberWhile(
      member.double.mock,
      ranPastStrictSpy(member.label),
      () => member.blindSpots?.get('ran past') === spot,
    );
  }
}

class StandInTraps extends ReplacementTraps {
  readonly #spy: SpiedFunction;

  constructor(spy: SpiedFunction) {
    super(spy.member, spy.original, () => !spy.isOn || running.code === 'library');
    this.#spy = spy;
  }

  override apply(blank: Function, receiver: unknown, args: unknown[]): unknown {
    const spy = this.#spy;
    // Code may have kept this stand-in from an earlier test.
    if (!spy.isOn) return apply(reachedBy(spy.original), receiver, args);
    // Asked for the arguments that it is answering, the spy would never end.
    if (spy.mayBeOwnAnswer && spy.isAnswering(running.code, args)) return apply(spy.passage, receiver, args);
    return spy.allowingEntry(() => super.apply(blank, receiver, args));
  }

  override construct(blank: Function, args: unknown[], newTarget: Function): object {
    return this.#spy.allowingEntry(() => super.construct(blank, args, newTarget));
  }

  protected override ownProperty(blank: Function, key: Key): unknown {
    return latestStandIn(ownValue(this.#spy.original, key)) ?? super.ownProperty(blank, key);
  }
}
