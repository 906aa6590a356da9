import { ts } from 'ts-morph';
import { arityOf, isPublic } from '../flow/types.ts';
import type { Creation, Printer, Step } from '../model.ts';
import { expectedTypeOf } from '../planning/function-types.ts';
import type { Plan } from '../planning/plan.ts';
import { castsAround, contains, isAccess, memberName, unwrap, withWrappers, type Access } from '../syntax.ts';
import { memberAccess, parameterFor, type Subject } from './selectors.ts';

type Selection = Omit<Subject, 'mock' | 'double' | 'isLoose' | 'isOneOfMany'>;

/** The mock and the member that a step is about. */
export function subjectOfStep(out: Printer, plan: Plan, step: Step, isLoose: boolean): Subject {
  const { origins } = plan.survey;
  const { holder, access, mocks } = plan.survey.targetOf(step);
  const core = origins.core(holder);
  const isHandle = plan.handles.givesMock(holder);
  const dot = isHandle && ts.isOptionalChain(withWrappers(core).parent) ? '?.' : '.';
  const text = isHandle
    ? handleText(out, core)
    : out.text(access || step.level === 'mock' ? doubleOf(plan, holder) : core);
  const mock = isHandle ? text + dot : `${out.name('mockOf')}(${text}).`;
  const reached = {
    mock,
    double: isHandle ? `${mock}instance` : text,
    isLoose,
    frame: step.frame,
    isOneOfMany: access !== undefined,
  };
  if (access) return { ...reached, ...ofAccess(out, plan, access, step.level === 'property') };
  const own = ofCreation(out, plan, mocks[0]!, isAccess(core) ? memberName(core) : undefined);
  if (step.level === 'mock') return { ...reached, ...own, parameter: parameterFor(core.getText()) };
  return isHandle
    ? { ...reached, ...own }
    : { ...reached, ...own, parameter: 'f', member: parameter => parameter, isOptional: false };
}

/** The mock that a creation makes, under the given name. */
export function subjectOfCreation(
  out: Printer,
  plan: Plan,
  creation: Creation,
  mock: string,
  member: string | undefined,
): Subject {
  const selection = ofCreation(out, plan, creation, member);
  return {
    mock: `${mock}.`,
    double: `${mock}.instance`,
    isOneOfMany: false,
    isLoose: plan.loosened.has(creation),
    ...selection,
    ...(creation.shape === 'object' ? { parameter: parameterFor(mock) } : {}),
  };
}

function handleText(out: Printer, core: ts.Expression): string {
  return out.text(ts.isNonNullExpression(core.parent) ? core.parent : core);
}

/** A cast may be what gives the object its member. */
function doubleOf({ survey }: Plan, holder: ts.Expression): ts.Expression {
  if (survey.reading.casts.has(unwrap(holder))) return survey.origins.core(holder);
  return ts.isParenthesizedExpression(holder) ? holder.expression : holder;
}

function ofAccess(out: Printer, plan: Plan, access: Access, isProperty: boolean): Selection {
  const { origins, reading, context } = plan.survey;
  const holder = access.expression;
  const core = origins.core(holder);
  const casts = core === unwrap(holder) ? castsAround(core, holder) : [];
  const keepsCasts =
    plan.handles.givesMock(holder) &&
    casts.length > 0 &&
    !reading.types.some(({ node }) => contains(holder, node));
  const name = ts.isPropertyAccessExpression(access) ? access.name : access.argumentExpression;
  const key = (): string =>
    ts.isPropertyAccessExpression(access) ? `.${name.getText()}` : `[${out.text(name)}]`;
  const owner = (parameter: string): string =>
    keepsCasts
      ? out.slice(holder.getStart(), core.getStart()) + parameter + out.slice(core.end, holder.end)
      : parameter;
  const symbol = context.checker
    .getTypeAtLocation(holder)
    .getNonNullableType()
    .getProperty(memberName(access) ?? '');
  return {
    parameter: parameterFor(ts.isCallExpression(core) ? core.expression.getText() : core.getText()),
    member: parameter => owner(parameter) + key(),
    isProperty,
    ...ofMember(plan, symbol),
  };
}

function ofCreation(out: Printer, plan: Plan, creation: Creation, member: string | undefined): Selection {
  const { checker } = plan.survey.context;
  const { patched, of, shape, node } = creation;
  if (shape === 'function') {
    const [written] = ts.isCallExpression(node) && node.typeArguments?.length === 1 ? node.typeArguments : [];
    const type = written ? checker.getTypeFromTypeNode(written) : expectedTypeOf(plan.survey, creation)?.type;
    return {
      parameter: 'f',
      member: parameter => parameter,
      isProperty: false,
      isOptional: false,
      isMethod: false,
      arity: arityOf(checker, type),
    };
  }
  const name = patched?.name ?? member ?? '';
  const symbol = checker
    .getTypeAtLocation(patched ? unwrap(of!) : node)
    .getNonNullableType()
    .getProperty(name);
  const key = (): string =>
    patched && !ts.isStringLiteralLike(unwrap(patched.node))
      ? `[${out.text(patched.node)}]`
      : memberAccess(out, name, !symbol || isPublic(symbol));
  return {
    parameter: parameterFor(patched ? unwrap(of!).getText() : ''),
    member: parameter => parameter + key(),
    isProperty: patched?.isProperty ?? false,
    ...ofMember(plan, symbol),
  };
}

/** By its declaration, since the old library's types add signatures of their own. */
function ofMember(
  { survey }: Plan,
  symbol: ts.Symbol | undefined,
): Pick<Selection, 'arity' | 'isOptional' | 'isMethod'> {
  const { checker } = survey.context;
  const declaration = symbol?.declarations?.[0];
  const name = declaration && ts.getNameOfDeclaration(declaration);
  return {
    arity: arityOf(checker, name && checker.getTypeAtLocation(name)),
    isOptional: !!symbol && (symbol.flags & ts.SymbolFlags.Optional) !== 0,
    isMethod: true,
  };
}
