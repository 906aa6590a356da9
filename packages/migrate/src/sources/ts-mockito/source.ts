import { ts } from 'ts-morph';
import type { Context } from '../../conversion/context.ts';
import { instanceTypeOf, isUntyped } from '../../conversion/flow/types.ts';
import type { Code, Creation } from '../../conversion/model.ts';
import type { Survey } from '../../conversion/planning/survey.ts';
import type { Engine } from '../../conversion/result.ts';
import type { Source } from '../../conversion/source.ts';
import { isAssignment, isJavaScript } from '../../conversion/syntax.ts';
import { dataFieldsOf, fixed, textOf, unsupported } from '../pieces.ts';
import { classesTestedFor, reviewClass } from './classes.ts';
import { calledName, mockitoName } from './names.ts';
import { readUse } from './uses.ts';

/** ts-mockito, and its fork `@typestrong/ts-mockito`. */
export const tsMockito: Source = {
  mention: /ts-mockito/,
  arrangesDouble: false,
  reader: (context, reading) => call => {
    if (!ts.isCallExpression(call)) return;
    const found = mockitoName(context, call.expression);
    if (!found) return;
    if (found.name === 'mock' || found.name === 'spy')
      reading.creations.push(readCreation(context, call, found.name, found.engine));
    const use = readUse(context, found.name, call);
    if (use) reading.uses.push(use);
  },
  review(survey) {
    const tested = classesTestedFor(survey);
    for (const mock of survey.reading.creations) {
      if (mock.isSpy) reviewSpy(survey, mock);
      else keepProperties(survey, mock);
      if (mock.of && !mock.isSpy) reviewClass(survey, mock, tested);
    }
  },
};

function readCreation(
  context: Context,
  node: ts.CallExpression,
  name: 'mock' | 'spy',
  engine: Engine,
): Creation {
  const [of] = node.arguments;
  const common = {
    source: 'ts-mockito',
    engine,
    node,
    shape: 'object',
    of,
    setup: [],
  } satisfies Partial<Creation>;
  if (name === 'spy')
    return { ...common, isSpy: true, options: {}, problem: spyProblem(context, of ?? node) };
  const isClass =
    !of ||
    isJavaScript(node) ||
    context.checker.getTypeAtLocation(of).getProperty('prototype') ||
    isUntyped(context.checker.getTypeAtLocation(of));
  const properties = of ? dataFieldsOf(context, instanceTypeOf(context.checker, of)) : [];
  return {
    ...common,
    type: typeArgumentOf(context, node),
    options: { unarranged: fixed('() => null'), properties },
    problem: isClass ? undefined : unsupported(node, 'A mock of what is not a class').problem,
  };
}

function spyProblem(context: Context, target: ts.Expression): Creation['problem'] {
  const slot = context.slots.readBy(target);
  const values = [target, ...(slot ? context.slots.into(slot).flatMap(({ value }) => value ?? []) : [])];
  return values.some(value => calledName(context, value) === 'instance')
    ? unsupported(target, "A spy on a mock's instance").problem
    : undefined;
}

/** The written one, or the variable's type where that says more than the arguments do. */
function typeArgumentOf({ checker, slots }: Context, call: ts.CallExpression): Code | undefined {
  const [written] = call.typeArguments ?? [];
  if (written) return textOf(written);
  const slot = slots.fedBy(call) as ts.VariableDeclaration | undefined;
  const annotation =
    slot?.getSourceFile() === call.getSourceFile() && (isAssignment(call.parent) || call.parent === slot)
      ? slot.type
      : undefined;
  const [type] = call.arguments;
  if (!annotation || !type || !ts.isTypeReferenceNode(annotation)) return undefined;
  return checker.getTypeFromTypeNode(annotation) === instanceTypeOf(checker, type)
    ? undefined
    : fixed(annotation.getText());
}

/** A name stays a property once a `when` has read it, also where no answer is left. */
function keepProperties(survey: Survey, mock: Creation): void {
  const events = survey.eventsOf(mock);
  const isReset = events.some(({ action }) => action.kind === 'reset');
  for (const { use, member, action } of events) {
    const isRead = use?.steps.some(step => step.action === action && step.level === 'property');
    const needsListing = action.kind === 'nothing' || (isReset && action.kind === 'arrange');
    const isDeclared = !!(
      (survey.context.checker.getTypeAtLocation(mock.node).getProperty(member ?? '')?.flags ?? 0) &
      (mock.of ? ts.SymbolFlags.Property : ts.SymbolFlags.PropertyOrAccessor)
    );
    if (isRead && needsListing && isDeclared && !mock.options.properties!.includes(member!))
      mock.options.properties!.push(member!);
  }
}

/** `reset` also takes a spy's patches off. */
function reviewSpy(survey: Survey, spy: Creation): void {
  for (const { use, action, member } of survey.eventsOf(spy)) {
    const step = use?.steps.find(each => each.action === action);
    const isField =
      step?.level === 'property' &&
      !(
        (survey.context.checker.getTypeAtLocation(spy.node).getProperty(member ?? '')?.flags ?? 0) &
        ts.SymbolFlags.Accessor
      );
    if (use && isField && action.kind === 'verify')
      survey.units.leave([spy], unsupported(use.node, "Counting the reads of a spy's field").problem);
    if (!use || !step || action.kind !== 'reset') continue;
    if (!survey.targetOf(step).mocks.every(mock => mock.isSpy))
      survey.units.leave([spy], unsupported(use.node, 'A reset of what may be a spy or a mock').problem);
    else if (!use.steps.some(other => other.subject === step.subject && other.action.kind === 'restore'))
      use.steps = use.steps.flatMap(each =>
        each === step ? [step, { ...step, action: { kind: 'restore' } }] : [each],
      );
  }
}
