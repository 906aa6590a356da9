import type { Neighbours } from '../flow/neighbours.ts';
import type { Creation, OldType, Reading, StartOver } from '../model.ts';
import type { Context, Source } from '../source.ts';
import { planComparisons, type Comparison } from './comparisons.ts';
import { Handles } from './handles.ts';
import { Loosened } from './loosened.ts';
import { tieOldTypes } from './old-types.ts';
import { reviewPatches } from './patches.ts';
import { Survey } from './survey.ts';
import { leaveConfigured, planSweeps, type SweepPlan } from './sweeps.ts';

/** All that is decided about one library's mocks before any code is written. */
export interface Plan {
  readonly survey: Survey;
  readonly handles: Handles;
  readonly types: ReadonlyMap<OldType, readonly Creation[]>;
  readonly sweeps: readonly SweepPlan[];
  readonly comparisons: readonly Comparison[];
  readonly loosened: Loosened;
}

export function makePlan(
  context: Context,
  [source, reading]: readonly [Source, Reading],
  neighbours: Neighbours,
  betweenTests: readonly StartOver['kind'][],
): Plan {
  const survey = new Survey(context, source, reading, neighbours);
  source.review(survey);
  reviewPatches(survey);
  if (source.belongsToRunner) leaveConfigured(survey, betweenTests);
  const handles = new Handles(survey);
  return {
    survey,
    handles,
    types: tieOldTypes(survey),
    sweeps: planSweeps(survey, handles),
    comparisons: planComparisons(survey),
    loosened: new Loosened(),
  };
}
