import { ts } from 'ts-morph';
import { runsBefore } from '../flow/lifecycle.ts';
import type { Creation, Use } from '../model.ts';
import { contains, isAccess, rootOf, walk, withWrappers } from '../syntax.ts';
import type { Survey } from './survey.ts';

/** Names that only the old libraries have. */
const TELLTALE =
  /^(toHaveBeen\w*Called\w*|toBeCalled\w*|(not|never|always)?[cC]alled(Once|Twice|Thrice|Before|After|(Once)?With\w*)?|callCount|mock(Clear|Reset|Restore|Re\w+Value\w*|Implementation\w*))$/;

/**
 * A safety net. Where a file speaks an old library's words in a form that was not read, or of something that was
 * not traced, the mocks that it could mean are left.
 */
export function leaveStrays(surveys: readonly Survey[]): void {
  const read = new Set<ts.Node>();
  for (const { reading } of surveys)
    for (const { node } of [...reading.uses, ...reading.creations]) markOwnWords(node, read);
  for (const survey of surveys.filter(({ source }) => source.arrangesDouble)) {
    const { reading, guesses, neighbours } = survey;
    const known = new Set(survey.uses);
    const elsewhere = new Set(
      surveys.flatMap(other => (other === survey ? [] : other.uses.map(({ node }) => node))),
    );
    for (const use of reading.uses)
      if (!known.has(use) && !elsewhere.has(use.node) && isAboutOwnObject(survey, use))
        leaveMeant(survey, use.node);
    for (const mock of reading.creations.filter(({ shape }) => shape !== 'object'))
      for (const { parent } of survey.origins.spreadOf(mock).values.map(withWrappers))
        if (ts.isElementAccessExpression(parent) && !ts.isStringLiteral(parent.argumentExpression))
          leaveMeant(survey, parent);
    const files = new Set(reading.creations.flatMap(({ node }) => neighbours.of(node.getSourceFile())));
    for (const file of files) {
      if (!/[cC]all(ed|Count)|mock[A-Z]/.test(file.text) || guesses.inReachOf(file).length === 0) continue;
      walk(file, node => {
        if (!read.has(node) && isTelltale(survey, node)) leaveMeant(survey, node);
      });
    }
    for (const { node, reach, what } of reading.strays) {
      const problem = {
        node,
        reason: `${what} cannot be followed to the mocks that it concerns.`,
        remedy: 'Write it as a plain call on each mock.',
      };
      if (reach === 'all') survey.units.leave(survey.mocksAround(node), problem);
      else
        survey.units.leave(meantAt(survey, node), {
          ...problem,
          remedy: 'Keep the old mock, or take it out of what is compared.',
        });
    }
  }
}

/** The names along a chain, and in what it asserts, but not those in the functions that it is given. */
function markOwnWords(node: ts.Node, read: Set<ts.Node>): void {
  read.add(node);
  if (!ts.isFunctionLike(node)) node.forEachChild(child => markOwnWords(child, read));
}

function isTelltale({ context }: Survey, node: ts.Node): boolean {
  if (!(ts.isIdentifier(node) || ts.isStringLiteral(node)) || !TELLTALE.test(node.text)) return false;
  const { parent } = node;
  if (ts.isStringLiteral(node))
    return (
      ts.isElementAccessExpression(parent) ||
      (ts.isCallExpression(parent) && /property$/i.test(parent.expression.getText()))
    );
  const isMember = ts.isPropertyAccessExpression(parent)
    ? parent.name === node
    : ts.isBindingElement(parent) && !ts.isSourceFile(parent.parent.parent.parent.parent?.parent ?? parent);
  if (!isMember) return false;
  const declaration = context.project.propertyOf(node);
  const isOfCall =
    ts.isPropertyAccessExpression(parent) &&
    context.checker.getTypeAtLocation(parent.expression).symbol?.name === 'SinonSpyCall';
  return !isOfCall && !(declaration && context.project.isOwn(declaration));
}

/** What comes from an import is another file's business, or a mocked module's. */
function isAboutOwnObject({ context, reading, origins }: Survey, { node, steps, isTentative }: Use): boolean {
  const isFromMock = steps.some(({ subject }) => origins.of(rootOf(subject)).mocks.length > 0);
  if (
    steps.length === 0 ||
    (!isFromMock && reading.moduleMocks.some(call => contains(node.getSourceFile(), call)))
  )
    return false;
  if (isTentative && !/[cC]all(ed|Count)/.test(node.getText())) return false;
  const rootOfEnd = (end: ts.Node): ts.Expression[] => (ts.isExpression(end) ? [origins.root(end)] : []);
  const roots = steps.flatMap(({ subject }) => origins.of(subject).ends).flatMap(rootOfEnd);
  const behindRoots = roots
    .flatMap(root => origins.of(root).ends.filter(end => !ts.isNewExpression(end)))
    .flatMap(rootOfEnd);
  return ![...roots, ...behindRoots].some(
    root => (context.checker.getSymbolAtLocation(root)?.flags ?? 0) & ts.SymbolFlags.Alias,
  );
}

function leaveMeant(survey: Survey, node: ts.Node): void {
  survey.units.leave(meantAt(survey, node), {
    node,
    reason: 'This line may be about it, in a form that cannot be followed.',
    remedy: "Assert on the mock's own variable, in the usual form.",
  });
}

/** The mocks that the statement names, or else the functions that were handed on before it. */
function meantAt(survey: Survey, node: ts.Node): Creation[] {
  const { guesses, origins, holders } = survey;
  const statement = ts.findAncestor(node, ts.isStatement)!;
  const valuesOf = (mock: Creation): readonly ts.Expression[] =>
    survey.near(origins.spreadOf(mock).values, value => value, node);
  const candidates = guesses.inReachOf(node).filter(mock => runsBefore(mock.node, node) !== false);
  const named = candidates.filter(mock =>
    valuesOf(mock).some(value => contains(statement, value) && !holders.has(value)),
  );
  const isLoose = (value: ts.Expression): boolean => {
    const { parent } = withWrappers(value);
    const isCalled = ts.isCallExpression(parent) && parent.expression === value;
    return (
      !holders.has(value) &&
      !isCalled &&
      !isAccess(parent) &&
      !origins.slotFedBy(value) &&
      !ts.isExpressionStatement(parent)
    );
  };
  const isMentioned = ({ patched }: Creation): boolean =>
    !!patched && new RegExp(`\\b${patched.name.replaceAll(/\W/g, '.')}\\b`).test(statement.getText());
  const patches = candidates.filter(isMentioned);
  if (named.length + patches.length > 0) return [...named, ...patches];
  return candidates.filter(mock => mock.shape !== 'object' && valuesOf(mock).some(isLoose));
}
