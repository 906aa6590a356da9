import { arrangeStep } from '../model/children.ts';
import type { Double, Member } from '../model/double.ts';
import { Arrangement } from '../model/arrangement.ts';
import { selectOn } from '../model/select-on.ts';
import { doNothing } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { nextOrder } from '../runtime/order.ts';
import { currentScope } from '../runtime/scope.ts';
import { runningWords } from '../runtime/words.ts';
import { SELF } from '../selection/pattern.ts';
import { ArrangementBuilder } from './builder.ts';
import { defaults } from './defaults.ts';

export function arrange(double: Double, selector: unknown): ArrangementBuilder {
  const assertion = runningWords.find(word => word.isAssertion());
  if (assertion) {
    throw misuse(
      `${assertion.label()} calls when(...), which checks nothing.`,
      'An assertion calls verify(...). Move arrangements into the arrange vocabulary.',
    );
  }
  const pattern = selectOn(double, selector, 'when');
  const first = pattern[0]!;
  if (first.key === SELF) requireCallable(double);
  requireOwnMember(double.members.get(first.key));

  const { mock, real } = double;
  const unpatch = real?.patches?.prepare(first) ?? doNothing;
  // A default's order keeps its place among the other defaults.
  const arrangement = new Arrangement(
    mock,
    pattern,
    defaults.made ? nextOrder() / Number.MAX_SAFE_INTEGER : nextOrder(),
  );
  const builder = new ArrangementBuilder(double, arrangement, unpatch);
  try {
    arrangeStep(double, arrangement);
    real?.patches?.refresh(arrangement);
  } catch (error) {
    // A link's predicate met an earlier child and threw, or the real object cannot take the arrangement.
    arrangement.withdrawn = true;
    unpatch();
    throw error;
  }
  defaults.made?.set(arrangement, unpatch);
  mock.arrangements.push(arrangement);
  currentScope()?.arrangements.push(arrangement);
  return builder;
}

export function requireCallable(double: Double): void {
  if (double.isCallable) return;
  throw misuse(
    `The selector calls ${double.label} itself, but its double is an object.`,
    'Make the mock with mockFunction<F>(), whose double can be called and can have members too.',
  );
}

export function requireOwnMember(member: Member | undefined): void {
  if (!member?.isRedefined) return;
  throw misuse(
    `${member.label} was redefined on the double, so the mock no longer handles it.`,
    "Do not use Object.defineProperty or an engine's spyOn on a double. Use when(...), or native(...).",
  );
}
