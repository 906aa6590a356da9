import { Arrangement } from '../model/arrangement.ts';
import { redefined } from '../model/blind-spots.ts';
import { arrangeStep } from '../model/children.ts';
import type { Double } from '../model/double.ts';
import { selectOn } from '../model/select-on.ts';
import { doNothing } from '../runtime/builtins.ts';
import { misuse } from '../runtime/errors.ts';
import { currentScope } from '../runtime/scope.ts';
import { runningWords } from '../runtime/words.ts';
import { ArrangementBuilder, type Handle } from './builder.ts';
import { defaults } from './defaults.ts';

export function arrange(double: Double, selector: unknown, handle: Handle): ArrangementBuilder {
  const assertion = runningWords.find(word => word.isAssertion());
  // A word may make a mock of its own, such as a probe to hand to a captured callback.
  if (assertion && double.mock.madeAt <= assertion.since) {
    throw misuse(
      `${assertion.label()} calls when(...), which checks nothing.`,
      'An assertion calls verify(...). Move arrangements into the arrange vocabulary.',
    );
  }
  const pattern = selectOn(double, selector, 'when');
  const first = pattern[0]!;
  const member = double.members.get(first.key);
  if (member?.isRedefined) throw redefined(member);

  const { mock, real } = double;
  const unpatch = real?.patches?.prepare(first) ?? doNothing;
  const arrangement = new Arrangement(mock, pattern, defaults.made ? 'default' : 'ordinary');
  const builder = new ArrangementBuilder(double, arrangement, unpatch, handle);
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
