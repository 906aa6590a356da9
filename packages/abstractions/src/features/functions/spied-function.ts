import { rememberWhile } from '../../core/answering/remember.ts';
import type { Member } from '../../core/model/double.ts';
import { running } from '../../core/runtime/boundary.ts';
import { apply, ownValue } from '../../core/runtime/builtins.ts';
import { currentScope, type Scope } from '../../core/runtime/scope.ts';
import type { Key } from '../../core/selection/pattern.ts';
import { standIns } from '../../core/values/stand-ins.ts';
import { latestStandIn, reachedBy, type FunctionSpy } from '../patching/call-sites.ts';
import { ReplacementTraps } from '../patching/replacement-method.ts';
import { ranPastSpy, ranPastStrictSpy } from './refusals.ts';

/** Leads the uses of one real function to a member of a mock. */
export class SpiedFunction implements FunctionSpy {
  readonly member: Member;
  readonly original: Function;
  readonly standIn: Function;
  readonly scope: Scope | undefined = currentScope();
  isOn = true;
  /** A call has come through the spy, and the real function has not started since. */
  mayEnter = false;

  constructor(member: Member, original: Function) {
    this.member = member;
    this.original = original;
    this.standIn = member.mockedMethod = new StandInTraps(this).proxy;
    standIns.set(this.standIn, original);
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
    return this.#allowingEntry(() => super.apply(blank, receiver, args));
  }

  override construct(blank: Function, args: unknown[], newTarget: Function): object {
    return this.#allowingEntry(() => super.construct(blank, args, newTarget));
  }

  protected override ownProperty(blank: Function, key: Key): unknown {
    return latestStandIn(ownValue(this.#spy.original, key)) ?? super.ownProperty(blank, key);
  }

  #allowingEntry<Result>(call: () => Result): Result {
    const spy = this.#spy;
    const { mayEnter } = spy;
    spy.mayEnter = true;
    try {
      return call();
    } finally {
      spy.mayEnter = mayEnter;
    }
  }
}
