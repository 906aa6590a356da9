import { ts } from 'ts-morph';
import type { Creation } from './model.ts';
import type { Looseness } from './planning/loosened.ts';
import type { Plan } from './planning/plan.ts';
import { unwrap } from './syntax.ts';
import { NAME_PREFIX, type Cause, type Span } from './writing/draft.ts';

const WRONG_NUMBER_OF_ARGUMENTS = 2554;
const NO_OVERLOAD_MATCHES = 2769;
const LIBRARY_METHOD =
  /^(when|verify|verifyNth|calls|returns|resolves|rejects|throws|returnsThis|returnsCallback|clearCalls|reset)$/;

export function messageOf({ messageText }: ts.Diagnostic): string {
  return (typeof messageText === 'string' ? messageText : messageText.messageText).replaceAll(
    NAME_PREFIX,
    '',
  );
}

/** "No overload matches this call" says what is wrong only at the end of its chain. */
function detailOf(error: ts.Diagnostic): string {
  const { code, messageText } = error;
  if (code !== NO_OVERLOAD_MATCHES || typeof messageText === 'string') return messageOf(error);
  const reason = messageText.next?.at(-1)?.next?.[0];
  return messageOf(reason ? { ...error, messageText: reason } : error);
}

/** From the inside out. */
function nodesAround(node: ts.Node, start: number, end: number): ts.Node[] {
  const child = node.forEachChild(each => (each.pos <= start && end <= each.end ? each : undefined));
  return [...(child ? nodesAround(child, start, end) : []), node];
}

/** The compiler reports a value that does not fit at the name that it is given to. */
function concerned({ file, start = 0, length = 0 }: ts.Diagnostic): ts.Node[] {
  const nodes = nodesAround(file!, start, start + length);
  const [, parent] = nodes;
  const isNamed =
    parent &&
    (ts.hasOnlyExpressionInitializer(parent) ||
      ts.isBinaryExpression(parent) ||
      ts.isReturnStatement(parent));
  return isNamed ? nodes.slice(1) : nodes;
}

export function touchesEdit(error: ts.Diagnostic, spans: readonly Span[]): boolean {
  const { pos, end } = concerned(error)[0]!;
  return spans.some(span => span.start < end && pos < span.end);
}

/** The innermost edit around the error, or else the edits in the least piece of code around it that has any. */
export function causesOf(error: ts.Diagnostic, spans: readonly Span[]): Cause[] {
  const { start = 0, length = 0 } = error;
  const end = start + length;
  const around = spans.filter(span => span.start <= start && end <= span.end);
  // A double that does not fit an expected argument or an answer is that use's matter.
  const innermost = around.findLast(
    ({ cause }, index) => cause.use ?? (index === around.length - 1 && !around.at(-2)?.cause.use),
  );
  if (innermost) return [innermost.cause];
  for (const node of concerned(error)) {
    const inside = spans.filter(span => span.start < node.end && node.pos < span.end);
    if (inside.length > 0) return inside.map(({ cause }) => cause);
  }
  return spans.map(({ cause }) => cause);
}

/** Of several causes, a mock function whose type was only guessed is tried first. */
export function likeliest(causes: readonly Cause[]): readonly Cause[] {
  const guessed = causes.filter(({ mocks, plan }) =>
    mocks.some(mock => mock.shape === 'function' && !mock.type && !plan.loosened.of(mock).has('signature')),
  );
  return guessed.length > 0 ? guessed : causes;
}

/** First a spelling that asks less of the types, and once all have been tried, the old code. */
export function responseTo(
  { plan, mocks, node, use, takeBack }: Cause,
  error: ts.Diagnostic,
  isDirect: boolean,
): () => void {
  if (takeBack) return takeBack;
  const { loosened, survey } = plan;
  if (use && mocks.every(mock => mayStayUntyped(plan, mock)))
    return () => mocks.forEach(mock => loosened.of(mock).add('signature'));
  const own = use ?? mocks.find(mock => mock.node === node && mock.setup.length > 0);
  const isOnFunctions =
    use?.steps.every(({ level }) => level === 'function') &&
    !use.steps.some(
      step =>
        plan.handles.givesMock(survey.targetOf(step).holder) &&
        mocks.some(({ shape, patched }) => shape === 'function' || patched?.isProperty),
    );
  const untried =
    own &&
    [...loosenessesFor(error), ...(isOnFunctions ? (['signature'] as const) : [])].find(
      each => !loosened.of(own).has(each),
    );
  const typed = mocks.filter(
    mock => mock.shape === 'function' && !mock.type && !loosened.of(mock).has('signature'),
  );
  // Away from the edits, the likely cause is the type that a function's double has there.
  if (own && untried && (isDirect || typed.length === 0)) return () => loosened.of(own).add(untried);
  if (typed.length > 0) return () => typed.forEach(mock => loosened.of(mock).add('signature'));
  const reason = `The converted code would not compile: ${detailOf(error).slice(0, 300)}`;
  const remedy =
    "The old library's types checked less. Make this fit the mocked type and run the command again, or convert it by hand.";
  return () => survey.units.leave(mocks, { node, reason, remedy });
}

/** A spy in `let read: SinonStub` can be as unchecked as it was, which reads better than to loosen each use. */
function mayStayUntyped({ survey, handles, loosened }: Plan, mock: Creation): boolean {
  const { patched, of, node } = mock;
  const slot = survey.origins.slotFedBy(node) as ts.VariableDeclaration | undefined;
  if (!patched || patched.isProperty || !slot?.type || !handles.slots.has(slot)) return false;
  const { checker } = survey.context;
  const method = checker.getTypeAtLocation(unwrap(of!)).getProperty(patched.name);
  return (
    !loosened.of(mock).has('signature') &&
    survey.typesIn(slot.type).some(({ plain }) => !plain) &&
    !!method &&
    checker.getTypeOfSymbol(method).getNonNullableType().getCallSignatures().length > 0
  );
}

function loosenessesFor({ file, start = 0, length = 0, code }: ts.Diagnostic): Looseness[] {
  const isLibraryCall = (node: ts.Node): node is ts.CallExpression =>
    ts.isCallExpression(node) &&
    ts.isPropertyAccessExpression(node.expression) &&
    LIBRARY_METHOD.test(node.expression.name.text);
  const call = nodesAround(file!, start, start + length).find(isLibraryCall);
  const receiver = (call?.expression as ts.PropertyAccessExpression | undefined)?.expression;
  if (receiver && isLibraryCall(receiver)) return ['answers'];
  if (call && !call.arguments.some(ts.isArrowFunction)) return ['selector', 'arguments', 'literals'];
  return code === WRONG_NUMBER_OF_ARGUMENTS ? ['arity'] : ['arguments', 'literals'];
}
