import { ts } from 'ts-morph';
import { unique } from '../../conversion/collections.ts';
import { Unconvertible, attempt, type Creation, type StartOver } from '../../conversion/model.ts';
import type { Survey } from '../../conversion/planning/survey.ts';
import { membersToReset, writesTo } from '../../conversion/planning/writes.ts';
import { nameOf, unwrap } from '../../conversion/syntax.ts';
import { leavesOf } from '../expected-values.ts';

type Path = readonly string[];

/** `mockClear(m)` and `mockReset(m)` also reach the mocks in m's properties, and keep what was written to it. */
export function reviewStartingOver(survey: Survey): void {
  for (const use of survey.uses) {
    for (const step of use.steps) {
      const { action } = step;
      if (step.level !== 'mock' || (action.kind !== 'clear' && action.kind !== 'reset')) continue;
      const { mocks } = survey.targetOf(step);
      attempt(
        () => new StartingOver(survey, action, use.node).spell(mocks),
        problem =>
          survey.units.leave(
            [
              ...mocks,
              ...mocks.flatMap(({ partial }) =>
                (partial ? leavesOf(partial) : []).flatMap(leaf => survey.origins.of(leaf).mocks),
              ),
            ],
            problem,
          ),
      );
    }
  }
}

class StartingOver {
  readonly #survey: Survey;
  readonly #action: StartOver;
  readonly #node: ts.Node;
  readonly #inner = new Set<Creation>();

  constructor(survey: Survey, action: StartOver, node: ts.Node) {
    this.#survey = survey;
    this.#action = action;
    this.#node = node;
  }

  spell(mocks: readonly Creation[]): void {
    const members = this.#membersToSpare(mocks);
    if (members) this.#action.members = members;
    const nested = this.#pathsIn(mocks, new Set(mocks));
    if (nested.length > 0) this.#action.nested = nested;
    this.#survey.units.tie([...mocks, ...this.#inner]);
  }

  #membersToSpare(mocks: readonly Creation[]): string[] | undefined {
    return this.#action.kind === 'clear' ? undefined : membersToReset(this.#survey, mocks, this.#node);
  }

  #pathsIn(owners: readonly Creation[], seen: ReadonlySet<Creation>): Path[] {
    const values = owners.flatMap(owner => [
      ...startingValues(owner),
      ...writesTo(this.#survey, owner, this.#node),
    ]);
    return unique(values.map(([name]) => name)).flatMap(name => {
      const traces = values
        .filter(([each]) => each === name)
        .map(([, value]) => this.#survey.origins.of(value));
      const held = unique(traces.flatMap(({ mocks }) => mocks)).filter(mock => !seen.has(mock));
      const buried = owners
        .flatMap(startingValues)
        .flatMap(([each, value]) =>
          each === name && !this.#survey.origins.creationAt(value)
            ? leavesOf(value).filter(leaf => leaf !== value)
            : [],
        );
      if (buried.some(leaf => this.#survey.origins.of(leaf).mocks.some(mock => this.#feels(mock))))
        throw new Unconvertible(
          this.#node,
          `This also reaches the mocks inside ${name}.`,
          'Clear or reset each mock by its own name.',
        );
      if (held.length === 0) return [];
      const own = held.some(mock => this.#feels(mock))
        ? (this.#membersToSpare(held)?.map(member => [member]) ?? [[]])
        : [];
      const paths = [...own, ...this.#pathsIn(held, new Set([...seen, ...held]))];
      if (paths.length === 0) return [];
      if (traces.some(({ mocks, ends }) => ends.length > 0 || mocks.length === 0))
        throw new Unconvertible(
          this.#node,
          `This also reaches the mock in ${name}, which does not always hold one.`,
          'Clear or reset each mock by its own name.',
        );
      for (const mock of held) this.#inner.add(mock);
      return paths.map(path => [name, ...path]);
    });
  }

  #feels(mock: Creation): boolean {
    return this.#survey
      .eventsNear(mock, this.#node)
      .some(
        ({ action: { kind } }) =>
          kind === 'verify' || kind === 'inspect' || (kind === 'arrange' && this.#action.kind === 'reset'),
      );
  }
}

function startingValues({ partial, standsFor = [] }: Creation): (readonly [string, ts.Expression])[] {
  return (partial?.properties ?? []).flatMap(property => {
    const value = ts.isPropertyAssignment(property)
      ? property.initializer
      : ts.isShorthandPropertyAssignment(property)
        ? property.name
        : undefined;
    const name = nameOf(property);
    return value && name !== undefined && !standsFor.includes(unwrap(value)) ? [[name, value] as const] : [];
  });
}
