import type { ts } from 'ts-morph';
import { groupBy, unique } from './collections.ts';
import type { Creation } from './model.ts';
import { withPlainValues } from './plain-values.ts';
import type { Plan } from './planning/plan.ts';
import type { Choice, ChoiceId, Choices, Lines } from './result.ts';
import { lineOf } from './syntax.ts';

/** Applies what the project's tests have asked for. The function that it gives lists what is still open to them. */
export function applyChoices(plans: readonly Plan[], { isPlain, left }: Choices): () => Choice[] {
  const lists = plans.map(({ survey }) => {
    const { units, reading, context } = survey;
    const firstOf = (mocks: readonly Creation[]): Creation => units.of(mocks[0]!).mocks[0]!;
    const idOfUnit = (mocks: readonly Creation[]): ChoiceId => idOf('mocks', firstOf(mocks).node);

    for (const mock of reading.creations) {
      const cause = left.get(idOf('mocks', mock.node));
      if (cause) units.leave([mock], { node: mock.node, ...cause });
    }
    const checks = survey.uses.filter(use => {
      const { fileName } = use.node.getSourceFile();
      if (!units.converts(survey.mocksOf(use)) || !isPlain(idOf('check', use.node), fileName)) return false;
      const steps = use.steps.map(step => withPlainValues(context, step, survey.targetOf(step).mocks));
      const differs = steps.some((step, index) => step !== use.steps[index]);
      use.steps = steps;
      return differs;
    });

    return (): Choice[] => {
      const usesOf = groupBy(survey.uses, use => firstOf(survey.mocksOf(use)));
      const converted = reading.creations.filter(mock => units.converts([mock]));
      return [
        ...checks
          .filter(use => units.converts(survey.mocksOf(use)))
          .map((use): Choice => ({
            kind: 'check',
            id: idOf('check', use.node),
            partOf: idOfUnit(survey.mocksOf(use)),
            places: [linesOf(use.node)],
          })),
        ...unique(converted.map(mock => firstOf([mock]))).map((first): Choice => ({
          kind: 'mocks',
          id: idOfUnit([first]),
          places: [...units.of(first).mocks, ...(usesOf.get(first) ?? [])].map(({ node }) => linesOf(node)),
        })),
      ];
    };
  });
  return () => lists.flatMap(list => list());
}

function idOf(kind: Choice['kind'], node: ts.Node): ChoiceId {
  return `${kind} ${node.getSourceFile().fileName} ${node.getStart()} ${node.end}`;
}

function linesOf(node: ts.Node): Lines {
  const file = node.getSourceFile();
  return {
    file: file.fileName,
    first: lineOf(node),
    last: file.getLineAndCharacterOfPosition(node.end).line + 1,
  };
}
