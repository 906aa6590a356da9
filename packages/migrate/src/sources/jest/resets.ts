import type { ts } from 'ts-morph';
import type { Creation, StartOver } from '../../conversion/model.ts';
import type { Survey } from '../../conversion/planning/survey.ts';
import { majorOf } from '../installed.ts';
import { unsupported } from '../pieces.ts';

type Kinds = readonly StartOver['kind'][];

/** Before Vitest 4, restoring all spies also resets every other mock. */
export function withImpliedReset(kinds: Kinds, engine: string, at: ts.Node): Kinds {
  return kinds.includes('restore') && engine === 'vitest' && majorOf(engine, at) < 4
    ? [...kinds, 'reset']
    : kinds;
}

/** On old Vitest, a reset silences a spy and drops the function that a mock was made with. A restore brings both back. */
export function leaveEmptyingReset(survey: Survey, mock: Creation): void {
  const hasOriginal = mock.patched || mock.setup.some(({ action }) => action.answers[0]?.name === 'calls');
  if (!hasOriginal || mock.engine !== 'vitest' || majorOf('vitest', mock.node) >= 3) return;
  const onlyResets = (kinds: readonly string[] = []): boolean =>
    kinds.includes('reset') && !kinds.includes('restore');
  const reset =
    survey.eventsOf(mock).find(({ action }) => action.kind === 'reset') ??
    survey.sweepsOver(mock).find(({ kinds }) => onlyResets(kinds)) ??
    (onlyResets(survey.context.runner.betweenTests) && survey.isShared(mock) ? mock : undefined);
  if (reset)
    survey.units.leave([mock], {
      node: reset.node,
      reason:
        'Before Vitest 3, a reset leaves it doing nothing. Here it would go back to its first implementation.',
      remedy: 'Make the mock anew in place of the reset, or move to Vitest 3 first.',
    });
}

/** Vitest's reset goes back to the function that the mock was made with, and mock-extended's drops the fallback. */
export function keepImplementation(survey: Survey, mock: Creation): void {
  if (mock.engine !== 'vitest' && !mock.options.unarranged) return;
  const isConfigured = survey.betweenTests(mock).includes('reset') && survey.isShared(mock);
  const reset =
    survey.eventsOf(mock).find(({ action }) => action.kind === 'reset' || action.kind === 'restore') ??
    survey.sweepsOver(mock).find(({ kinds }) => kinds.includes('reset')) ??
    (isConfigured ? mock : undefined);
  if (!reset) return;
  // Vitest goes back to the fallback too, since it is the function that each member is made with.
  const keepsFallback = mock.engine === 'vitest' && majorOf('vitest', mock.node) >= 3;
  const meetsFallback =
    survey.isShared(mock) || survey.eventsOf(mock).some(({ node }) => node === reset.node);
  if (mock.options.unarranged && meetsFallback && !keepsFallback)
    survey.units.leave([mock], unsupported(reset.node, 'A reset of a mock with a fallback').problem);
  if (mock.engine !== 'vitest') return;
  for (const { action } of mock.setup)
    if (action.answers[0]?.name === 'calls' && !action.answers[0].from) action.rank = 'default';
}
