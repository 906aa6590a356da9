import { ts } from 'ts-morph';
import { unique } from '../collections.ts';
import type { Creation, Step } from '../model.ts';
import { flatText, isAccess, isAssignedTo, memberName, nameOf, withWrappers } from '../syntax.ts';
import type { Guesses } from './guesses.ts';
import type { Origins } from './origins.ts';
import type { Target } from './target.ts';

/** What is inside a deep mock has no `Mock` of its own, so `db.user.find` is selected through `db`. */
export function throughRoot(
  target: Target,
  { subject, level }: Pick<Step, 'subject' | 'level'>,
  origins: Origins,
  guesses: Guesses,
  checker: ts.TypeChecker,
): Target {
  const deep = target.mocks.filter(mock => mock.isDeep);
  const rootsAt = (holder: ts.Expression): Creation[] => {
    const { mocks, ends } = origins.of(holder);
    // As in `context.db` or `module.get(Db)`.
    const mayBeAt = (mock: Creation, end: ts.Node): boolean =>
      isAccess(end)
        ? guesses.storagesOf(mock).some(({ name }) => name === memberName(end))
        : hasAllMembersOf(checker, checker.getTypeAtLocation(holder), mock);
    const guessed = ends.map(end => deep.filter(mock => mayBeAt(mock, end)));
    const isSure = mocks.every(mock => mock.isDeep) && guessed.every(found => found.length > 0);
    return isSure ? unique([...mocks, ...guessed.flat()]) : [];
  };
  const node = origins.core(subject);
  const access = level !== 'mock' && isAccess(node) ? node : undefined;
  const path: string[] = [];
  for (let holder = access?.expression ?? subject; level === 'mock' || access;) {
    const roots = rootsAt(holder);
    const names = [...path, access && memberName(access)];
    if (roots.length > 0 && !holdsOtherValue(roots, names, origins))
      return path.length === 0 ? target : { mocks: roots, holder, access, path };
    const outer = origins.core(holder);
    const name = access && isAccess(outer) ? memberName(outer) : undefined;
    if (roots.length > 0 || name === undefined || !isAccess(outer)) break;
    path.unshift(name);
    holder = outer.expression;
  }
  return {
    ...target,
    problem: {
      node: subject,
      reason: `${flatText(subject)} may be inside a deep mock, and its way from there cannot be told.`,
      remedy: "Write the whole way from the deep mock's variable, as in db.user.find.",
    },
  };
}

function hasAllMembersOf(checker: ts.TypeChecker, type: ts.Type, { node }: Creation): boolean {
  const [written] = (node as ts.CallExpression).typeArguments ?? [];
  const members = written ? checker.getTypeFromTypeNode(written).getProperties() : [];
  return (
    members.length > 0 &&
    members.every(
      ({ name, declarations }) => name.startsWith('__') || !declarations || type.getProperty(name),
    )
  );
}

/** Whether the way leads through a starting value, or through what a test writes, as in `db.user = users`. */
function holdsOtherValue(
  roots: readonly Creation[],
  names: readonly (string | undefined)[],
  origins: Origins,
): boolean {
  const isWritten = (value: ts.Expression, depth: number): boolean => {
    const { parent } = withWrappers(value);
    if (!isAccess(parent) || memberName(parent) !== names[depth]) return false;
    return isAssignedTo(parent) || isWritten(parent, depth + 1);
  };
  return (
    names.length > 1 &&
    roots.some(
      root =>
        root.partial?.properties.some(each => nameOf(each) === names[0]) ||
        origins.spreadOf(root).values.some(value => isWritten(value, 0)),
    )
  );
}
