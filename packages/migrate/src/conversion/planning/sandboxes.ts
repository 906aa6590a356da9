import { ts } from 'ts-morph';
import { groupBy } from '../collections.ts';
import type { Creation } from '../model.ts';
import { isAssignment, rootOf } from '../syntax.ts';
import type { Survey } from './survey.ts';

/** A sandbox that only makes mocks and restores them, and so has no use once they are converted. */
export interface PlainSandbox {
  readonly mocks: readonly Creation[];
  /** Those that declare and make it. */
  readonly statements: readonly ts.Statement[];
}

/** By the call that makes each. */
export function plainSandboxes(survey: Survey): Map<ts.Node, PlainSandbox> {
  const { slots } = survey.context;
  const plain = new Map<ts.Node, PlainSandbox>();
  for (const [maker, mocks] of groupBy(survey.reading.creations, ({ sandbox }) => sandbox)) {
    const slot = maker && ts.isCallExpression(maker) ? slots.fedBy(maker) : undefined;
    const declaration = slot?.parent.parent;
    if (
      !slot ||
      !declaration ||
      !ts.isVariableStatement(declaration) ||
      declaration.modifiers ||
      declaration.declarationList.declarations.length > 1
    )
      continue;
    const restores = survey.sweepsOver(mocks[0]!).filter(({ node }) => node.getText().endsWith('.restore()'));
    const known = new Set<ts.Node>(
      [...mocks.flatMap(mock => mock.standsFor ?? [mock.node]), ...restores.map(({ node }) => node)].map(
        rootOf,
      ),
    );
    const [write, ...others] = slots.into(slot);
    const assignment = isAssignment(write!.at.parent) ? [write!.at.parent.parent] : [];
    if (
      others.length === 0 &&
      slots.outOf(slot).every(({ at }) => known.has(at)) &&
      assignment.every(ts.isExpressionStatement)
    )
      plain.set(maker!, { mocks, statements: [declaration, ...assignment] });
  }
  return plain;
}
