import { ts } from 'ts-morph';
import { arityOf, isPublic, mayGivePromise } from '../flow/types.ts';
import type { Creation, Printer, Step } from '../model.ts';
import { expectedTypeOf } from '../planning/function-types.ts';
import type { Plan } from '../planning/plan.ts';
import {
  castsAround,
  isAccess,
  isJavaScript,
  memberName,
  unwrap,
  withWrappers,
  type Access,
} from '../syntax.ts';
import { aliasesOf } from './aliases.ts';
import type { Draft } from './draft.ts';
import { variableNamesFor, wordFor } from './names.ts';
import { memberAccess, selectableName, type Subject } from './selectors.ts';

type Selection = Omit<Subject, 'mock' | 'double' | 'loose' | 'isOneOfMany'>;

const AS_FUNCTION = {
  word: 'fn',
  member: (parameter: string): string => parameter,
  name: undefined,
  isWhole: true,
  isProperty: false,
  isOptional: false,
};

/** The mock and the member that a step is about. */
export function subjectOfStep(out: Draft, plan: Plan, step: Step, loose: Subject['loose']): Subject {
  const { origins } = plan.survey;
  const { holder, access, mocks, path } = plan.survey.targetOf(step);
  const core = origins.core(holder);
  const isHandle = plan.handles.givesMock(holder);
  const dot = isHandle && ts.isOptionalChain(withWrappers(core).parent) ? '?.' : '.';
  const holdsMock = isHandle || aliasesOf(plan).has(core);
  const double = access || step.level === 'mock' ? doubleOf(plan, holder) : core;
  const text = holdsMock ? handleText(out, core) : out.text(double);
  const mock = holdsMock ? text + dot : `${out.name('mockOf')}(${text}).`;
  const reached = {
    mock,
    double: holdsMock
      ? step.action.kind === 'instance'
        ? withCasts(out, holder, core, `${mock}instance`)
        : `${mock}instance`
      : text,
    loose,
    frame: step.frame,
    isDeep: mocks.every(mock => mock.isDeep),
    isOneOfMany: access !== undefined,
  };
  if (loose.has('signature')) {
    const name = access && memberName(access);
    const key =
      name === undefined
        ? access
          ? `[${out.text((access as ts.ElementAccessExpression).argumentExpression)}]`
          : ''
        : memberAccess(out, name, !access || ts.isPropertyAccessExpression(access));
    const { arity, isMethod } = access
      ? ofAccess(out, plan, access, false)
      : ofCreation(out, plan, mocks[0]!, undefined);
    const untyped = `${out.name('mockOf')}<${out.name('UntypedFunction')}>(${reached.double}${key}).`;
    return {
      ...reached,
      ...AS_FUNCTION,
      arity,
      isMethod,
      mock: untyped,
      isOneOfMany: false,
      loose: new Set(),
    };
  }
  if (access && path) {
    const last = ofAccess(out, plan, access, false);
    return {
      ...reached,
      ...last,
      word: wordFor(core.getText()),
      member: owner => last.member(owner + path.map(name => memberAccess(out, name)).join('')),
      name: path.some(name => name.includes('.')) ? undefined : last.name && [...path, last.name].join('.'),
    };
  }
  if (access) return { ...reached, ...ofAccess(out, plan, access, step.level === 'property') };
  const own = ofCreation(out, plan, mocks[0]!, isAccess(core) ? memberName(core) : undefined);
  const { property } = step;
  if (property !== undefined)
    return {
      ...reached,
      ...own,
      word: wordFor(core.getText()),
      isProperty: true,
      member: owner => owner + memberAccess(out, property),
    };
  if (step.level === 'mock') return { ...reached, ...own, word: wordFor(core.getText()) };
  return isHandle ? { ...reached, ...own } : { ...reached, ...own, ...AS_FUNCTION, hasTypedCalls: false };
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
    isDeep: creation.isDeep,
    loose: plan.loosened.of(creation),
    ...selection,
    // `mock` is a variable, or the call that makes the mock.
    ...(creation.shape === 'object' && {
      word: wordFor(mock.endsWith(')') ? variableNamesFor(creation)[0]! : mock),
    }),
  };
}

/** What was said of the old mock's type is said of the double. */
function withCasts(out: Printer, holder: ts.Expression, core: ts.Expression, double: string): string {
  if (castsAround(core, holder).length === 0) return double;
  return `(${out.slice(holder.getStart(), core.getStart())}${double}${out.slice(core.end, holder.end)})`;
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
  const { origins, context } = plan.survey;
  const holder = access.expression;
  const core = origins.core(holder);
  const casts = core === unwrap(holder) ? castsAround(core, holder) : [];
  const keepsCasts =
    plan.handles.givesMock(holder) && casts.length > 0 && plan.survey.typesIn(holder).length === 0;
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
    word: wordFor(ts.isCallExpression(core) ? core.expression.getText() : core.getText()),
    member: parameter => owner(parameter) + key(),
    name: keepsCasts ? undefined : selectableName(memberName(access), symbol),
    isWhole: false,
    isProperty,
    ...ofMember(plan, symbol),
  };
}

function ofCreation(out: Printer, plan: Plan, creation: Creation, member: string | undefined): Selection {
  const { checker } = plan.survey.context;
  const { patched, of, shape, node } = creation;
  if (shape === 'function') {
    const method = creation.alias && checker.getTypeAtLocation(of!).getProperty(creation.alias);
    if (method) return { ...ofMember(plan, method), ...AS_FUNCTION };
    const [written] = ts.isCallExpression(node) && node.typeArguments?.length === 1 ? node.typeArguments : [];
    const type = written ? checker.getTypeFromTypeNode(written) : expectedTypeOf(plan.survey, creation)?.type;
    return { ...AS_FUNCTION, isMethod: false, arity: arityOf(checker, type) };
  }
  const name = patched?.name ?? member ?? '';
  const symbol = checker
    .getTypeAtLocation(patched ? unwrap(of!) : node)
    .getNonNullableType()
    .getProperty(name);
  if (patched && !patched.isProperty) {
    const mayBeAsync = mayGivePromise(symbol ? checker.getTypeOfSymbol(symbol) : checker.getAnyType());
    return { ...ofMember(plan, symbol), ...AS_FUNCTION, mayBeAsync, hasTypedCalls: true };
  }
  const isComputed = !!patched && !ts.isStringLiteralLike(unwrap(patched.node));
  const key = (): string =>
    isComputed ? `[${out.text(patched.node)}]` : memberAccess(out, name, !symbol || isPublic(symbol));
  return {
    word: wordFor(patched ? unwrap(of!).getText() : ''),
    member: parameter => parameter + key(),
    name: isComputed ? undefined : selectableName(name, symbol),
    isWhole: false,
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
    isMethod: !!declaration && !isJavaScript(declaration) && !survey.context.project.detaches(symbol.name),
  };
}
