import { peekMember } from '../../core/answering/properties.ts';
import type { Arrangement } from '../../core/model/arrangement.ts';
import type { Member } from '../../core/model/double.ts';
import { higherOf, type Ranked } from '../../core/model/precedence.ts';
import { at } from '../../core/runtime/lookup.ts';
import type { Scope } from '../../core/runtime/scope.ts';
import { changePatch, type Patch } from './patch-stacks.ts';
import * as refusals from './refusals.ts';

/**
 * A property of an object that holds only values, such as `process.env`. No read can be intercepted there, so the
 * arranged value is really set. Native code and child processes see it too.
 */
export class ValuePatch implements Patch {
  readonly host: object;
  readonly key: Member['key'];
  readonly scope: Scope | undefined;
  descriptor: PropertyDescriptor | undefined;
  readonly #member: Member;
  readonly #original: PropertyDescriptor | undefined;
  /** The arrangement or the starting value that was set last. */
  #shown: Ranked | undefined;

  constructor(member: Member, host: object, scope: Scope | undefined) {
    this.host = host;
    this.key = member.key;
    this.scope = scope;
    this.#member = member;
    this.descriptor = this.#original = Reflect.getOwnPropertyDescriptor(host, member.key);
  }

  /** Sets what the mock would answer now. What the tested code wrote stays until that changes. */
  refresh(changed: Arrangement | undefined): void {
    const member = this.#member;
    const isChanged = changed?.pattern[0]!.key === this.key && !changed.withdrawn;
    if (isChanged) requireOneValue(changed, member.label);
    const leading = higherOf(member.leading, member.stored);
    if (leading === this.#shown && !isChanged) return;

    const value = peekMember(member, 'property', this.host);
    const arranged =
      value === undefined ? undefined : { value, writable: true, enumerable: true, configurable: true };
    if (!changePatch(this, leading ? arranged : this.#original))
      throw refusals.valueNotTaken(member.label, value);
    this.#shown = leading;
    // A proxy may keep the value, and answer from somewhere else.
    if (leading && arranged && !Object.is(at(this.host, this.key), value))
      throw refusals.valueNotTaken(member.label, value);
  }
}

function requireOneValue(arrangement: Arrangement, label: string): void {
  const { pattern, answers, effects, limit, nextAnswer } = arrangement;
  const isPlainRead = pattern.length === 1 && pattern[0]!.kind === 'read' && !effects && limit === Infinity;
  const isOneValue = answers.length <= 1 && (nextAnswer.kind === 'returns' || nextAnswer.kind === 'ignores');
  if (!isPlainRead || !isOneValue) throw refusals.onlyOneValue(label);
  arrangement.needsUse = false;
}
