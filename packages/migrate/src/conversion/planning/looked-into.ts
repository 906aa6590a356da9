import type { ts } from 'ts-morph';
import type { Creation } from '../model.ts';
import { isAccess, memberName, withWrappers } from '../syntax.ts';
import type { Survey } from './survey.ts';

/**
 * Whether the project may read a member of a mock function, as in `if (handler.disabled)`. An old one has none,
 * where `mockFunction()` gives a function for any name.
 */
export function mayBeLookedInto(survey: Survey, mock: Creation): boolean {
  const { origins, guesses, holders, context } = survey;
  const isReadInto = (value: ts.Expression): boolean => {
    const outer = withWrappers(value);
    if (!isAccess(outer.parent) || outer.parent.expression !== outer || holders.has(value)) return false;
    return !((memberName(outer.parent) ?? '') in Function.prototype);
  };
  const isReadIntoAs = (name: string): boolean =>
    context.project.membersNamed(name).some(({ parent }) => isAccess(parent) && isReadInto(parent));
  return (
    origins.spreadOf(mock).values.some(isReadInto) ||
    guesses.storagesOf(mock).some(({ name }) => name !== undefined && isReadIntoAs(name))
  );
}
