import type { ts } from 'ts-morph';
import type { Context } from '../context.ts';
import type { Neighbours } from '../flow/neighbours.ts';
import type { Creation, OldType, Reading } from '../model.ts';
import type { Source } from '../source.ts';
import { Comparisons } from './comparisons.ts';
import { planConfigured, type Hooked } from './configured.ts';
import { Handles } from './handles.ts';
import { Loosened } from './loosened.ts';
import { tieOldTypes } from './old-types.ts';
import { reviewPatches } from './patches.ts';
import { leaveUsedPrototypes } from './prototypes.ts';
import { spareFromExistingRestores, spareFromRestoreAll } from './restore-all.ts';
import { plainSandboxes, type PlainSandbox } from './sandboxes.ts';
import { Survey } from './survey.ts';
import { planSweeps, type SweepPlan } from './sweeps.ts';

/** All that is decided about one library's mocks before any code is written. */
export interface Plan {
  readonly survey: Survey;
  readonly handles: Handles;
  readonly types: ReadonlyMap<OldType, readonly Creation[]>;
  readonly sweeps: readonly SweepPlan[];
  readonly comparisons: Comparisons;
  readonly hooked: readonly Hooked[];
  readonly sandboxes: ReadonlyMap<ts.Node, PlainSandbox>;
  readonly loosened: Loosened;
}

export function makePlan(
  context: Context,
  [source, reading]: readonly [Source, Reading],
  neighbours: Neighbours,
): Plan {
  const survey = new Survey(context, source, reading, neighbours);
  source.review(survey);
  reviewPatches(survey);
  leaveUsedPrototypes(survey);
  spareFromExistingRestores(survey);
  const handles = new Handles(survey);
  return {
    survey,
    handles,
    types: tieOldTypes(survey),
    sweeps: planSweeps(survey, handles),
    comparisons: new Comparisons(survey),
    hooked: planConfigured(survey, handles),
    sandboxes: plainSandboxes(survey),
    loosened: new Loosened(),
  };
}

/** A `restoreAll()` that is added for one library's patches takes off those of the others too. */
export function spareFromOtherSources(plans: readonly Plan[]): void {
  for (const plan of plans) {
    for (const { node } of plan.sweeps.filter(({ patches }) => patches.length > 0).map(({ sweep }) => sweep))
      for (const { survey } of plans)
        if (survey !== plan.survey) spareFromRestoreAll(survey, node, survey.mocksAround(node));
  }
}
