import type { ts } from 'ts-morph';
import { unique } from '../collections.ts';
import type { Creation } from '../model.ts';
import { isAccess, isAssignedTo, memberName, withWrappers } from '../syntax.ts';
import type { Survey } from './survey.ts';

/** The members that the tests write to, each with the value. */
export function writesTo(
  survey: Survey,
  mock: Creation,
  near: ts.Node,
): (readonly [string, ts.Expression])[] {
  return survey
    .near(survey.origins.spreadOf(mock).values, value => value, near)
    .flatMap(value => {
      const { parent } = withWrappers(value);
      if (!isAccess(parent) || !isAssignedTo(parent)) return [];
      const name = memberName(parent);
      return name === undefined
        ? []
        : [[name, (withWrappers(parent).parent as ts.BinaryExpression).right] as const];
    });
}

/** The members to reset one by one, if a whole reset would forget a written value that the old one kept. */
export function membersToReset(
  survey: Survey,
  mocks: readonly Creation[],
  near: ts.Node,
): string[] | undefined {
  const written = new Set(mocks.flatMap(mock => writesTo(survey, mock, near).map(([name]) => name)));
  if (written.size === 0) return undefined;
  const events = mocks.flatMap(mock => survey.eventsNear(mock, near));
  const used = events.filter(
    ({ action }) => action.kind === 'arrange' || action.kind === 'verify' || action.kind === 'inspect',
  );
  return unique(used.flatMap(({ member }) => member ?? [])).filter(name => !written.has(name));
}
