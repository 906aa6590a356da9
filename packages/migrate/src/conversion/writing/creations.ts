import { ts } from 'ts-morph';
import type { Creation } from '../model.ts';
import { mayBeLookedInto } from '../planning/looked-into.ts';
import { argumentsOfDouble, fitsOneExpression } from '../planning/one-expression.ts';
import type { Plan } from '../planning/plan.ts';
import { findInside, isAssignment, isJavaScript, withWrappers } from '../syntax.ts';
import { writeAction } from './actions.ts';
import { functionTypeOf } from './annotations.ts';
import type { Draft } from './draft.ts';
import { scopeOf, variableNamesFor } from './names.ts';
import { memberAccess } from './selectors.ts';
import { joinShortLiterals } from './short-literals.ts';
import { addAfter, addBefore, isInList } from './statements.ts';
import { subjectOfCreation } from './subjects.ts';

/** Where only the double is wanted, and `double(…)` makes it: the code of that call. */
export function doubleCallFor(plan: Plan, creation: Creation): ((out: Draft) => string) | undefined {
  const { node, type } = creation;
  const isLoose = plan.loosened.of(creation).size > 0;
  // Only the long forms can take an answer that does not fit the type, or be told apart from other doubles.
  const needsLongForm = (isLoose && !!type) || plan.comparisons.mayMeet(creation);
  const args = plan.handles.wantsDouble(node) && !needsLongForm && argumentsOfDouble(plan.survey, creation);
  if (!args) return undefined;
  return out => {
    const mocked = type?.(out) ?? (isLoose ? out.name('UntypedFunction') : undefined);
    const typeArgument = mocked === undefined || isJavaScript(node) ? '' : `<${mocked}>`;
    return `${out.name('double')}${typeArgument}(${args.map(code => code(out)).join(', ')})`;
  };
}

export function writeCreation(out: Draft, plan: Plan, creation: Creation): void {
  const { node, setup } = creation;
  const cause = { plan, mocks: [creation], node };
  const doubleCall = doubleCallFor(plan, creation);
  if (doubleCall) return out.replace(node, cause, () => doubleCall(out));
  joinShortLiterals(out, node, cause);
  const made = (): string => making(out, plan, creation);
  const arranged = (mock: string): string[] =>
    setup.flatMap(({ member, action }) =>
      writeAction(out, subjectOfCreation(out, plan, creation, mock, member), action),
    );
  const held = plan.handles.slots.has(plan.survey.origins.slotFedBy(node)!) ? heldBy(node) : undefined;
  const isOneChain =
    setup.length === 1 &&
    setup[0]!.action.rank !== 'default' &&
    (ts.isExpressionStatement(node.parent) ||
      (fitsOneExpression(creation) && plan.handles.wantsDouble(node)));
  if (setup.length === 0) out.replace(node, cause, made);
  else if (isOneChain) out.replace(node, cause, () => arranged(made())[0]!);
  else if (held) {
    // Written together, so that the comments among the old arrangements are known to be kept.
    let lines: string[] = [];
    out.replace(node, cause, () => {
      lines = arranged(held.name);
      return made();
    });
    addAfter(out, held.statement, cause, () => lines);
  } else {
    const name = out.newName(variableNamesFor(creation), scopeOf(node));
    addBefore(out, node, cause, () => [`const ${name} = ${made()}`, ...arranged(name)]);
    out.replaceMoved(node, cause, name);
  }
}

/** The variable that a statement gives nothing but this value. */
function heldBy(node: ts.Expression): { name: string; statement: ts.Statement } | undefined {
  const { parent } = withWrappers(node);
  if (isAssignment(parent) && ts.isExpressionStatement(parent.parent) && isInList(parent.parent))
    return { name: parent.left.getText(), statement: parent.parent };
  if (!ts.isVariableDeclaration(parent) || !ts.isVariableStatement(parent.parent.parent)) return undefined;
  const statement = parent.parent.parent;
  return statement.declarationList.declarations.length === 1
    ? { name: parent.name.getText(), statement }
    : undefined;
}

function making(out: Draft, plan: Plan, creation: Creation): string {
  const { shape, of, patched, node, alias } = creation;
  if (alias !== undefined) return `${out.name('mockOf')}(${out.text(of!)}${memberAccess(out, alias)})`;
  const type = shape === 'function' ? functionTypeOf(out, plan, creation, node) : creation.type?.(out);
  const options = optionsOf(out, plan, creation);
  const args = [of && out.text(of), patched && out.text(patched.node), options].filter(Boolean);
  return `${out.name(makerOf(creation))}${type === undefined || isJavaScript(node) || isSaidByAnnotation(plan, creation) ? '' : `<${type}>`}(${args.join(', ')})`;
}

function makerOf({ shape, patched, isSpy, isStub }: Creation): string {
  if (patched && !patched.isProperty) return isStub ? 'stubMethod' : 'spyOnMethod';
  if (patched || isSpy) return 'spyOn';
  if (shape === 'function') return 'mockFunction';
  return isStub ? 'stubInstance' : 'mock';
}

/** `const send: Mock<Send> = mockFunction()` needs the type once, unless the old code had it twice. */
function isSaidByAnnotation({ handles, loosened }: Plan, creation: Creation): boolean {
  const { node, partial } = creation;
  const { parent } = node;
  const hadTypeArgument = node !== partial && !!findInside(node, ts.isTypeNode);
  return (
    ts.isVariableDeclaration(parent) &&
    !!parent.type &&
    !ts.isUnionTypeNode(parent.type) &&
    handles.slots.has(parent) &&
    !hadTypeArgument &&
    !loosened.of(creation).has('signature')
  );
}

function optionsOf(out: Draft, { comparisons, survey }: Plan, creation: Creation): string | undefined {
  const { unarranged, properties, props } = creation.options;
  const hasNoMembers = creation.shape === 'function' && mayBeLookedInto(survey, creation);
  const fields = [
    unarranged && `unarranged: ${unarranged(out)}`,
    properties?.length && `properties: [${properties.map(name => out.quote(name)).join(', ')}]`,
    hasNoMembers && `unknownMembers: ${out.quote('absent')}`,
    creation.isDeep && 'nested: true',
    comparisons.mayMeet(creation) && 'distinct: true',
    props && `props: ${props(out)}`,
  ].filter(field => typeof field === 'string');
  if (fields.length === 0) return undefined;
  const { bracePadding } = out.style;
  return `{${bracePadding}${(out.conventions.sortsKeys ? fields.toSorted() : fields).join(', ')}${bracePadding}}`;
}
