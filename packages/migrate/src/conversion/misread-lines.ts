import { ts } from 'ts-morph';
import type { MisreadingRule } from './conventions.ts';
import { isDeclaredMethod, isUntyped } from './flow/types.ts';
import { touchedCasts } from './needless-casts.ts';
import { isAssignment, isCast, unwrap, walk } from './syntax.ts';
import { NAME_PREFIX, type Span } from './writing/draft.ts';

const TAKES_SELECTOR = /^(when|verify|verifyNth|calls|clearCalls|reset)$/;
const TAKES_METHOD = new Set(['anyCall', 'callStartingWith', 'mockOf'].map(name => NAME_PREFIX + name));

/** Those that would object to the new parts of a compiled file. */
export function rulesThatMisread(
  file: ts.SourceFile,
  checker: ts.TypeChecker,
  spans: readonly Span[],
): Set<MisreadingRule> {
  const rules = new Set<MisreadingRule>();
  const isMethod = (node: ts.Node | undefined): boolean =>
    !!node && ts.isPropertyAccessExpression(node) && isDeclaredMethod(checker.getSymbolAtLocation(node.name));
  const isAny = (node: ts.Node): boolean => (checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any) !== 0;
  const isUnsafe = (argument: ts.Expression): boolean =>
    isAny(argument) && !isUntyped(checker.getContextualType(argument) ?? checker.getAnyType());
  const isNew = (node: ts.Node): boolean =>
    spans.some(({ start, end }) => start <= node.getStart() && node.end <= end);
  const givesUntypedArguments = (body: ts.Node): boolean =>
    ts.isPropertyAccessExpression(body) &&
    body.name.text === 'args' &&
    checker.typeToString(checker.getTypeAtLocation(body)) === 'any[]';
  // The other casts that this rule refuses are taken out.
  if (touchedCasts(file, spans).some(cast => isCast(cast.expression) && isAny(unwrap(cast))))
    rules.add('no-unnecessary-type-assertion');
  walk(file, node => {
    if (isAssignment(node) && isNew(node) && isUnsafe(node.right)) rules.add('no-unsafe-assignment');
    if (ts.isArrowFunction(node) && isNew(node) && givesUntypedArguments(node.body))
      rules.add('no-unsafe-return');
    if (!ts.isCallExpression(node)) return;
    const hasRestType =
      node.expression.getText() === `${NAME_PREFIX}callStartingWith` &&
      checker.getTypeAtLocation(node.arguments[0]!).aliasSymbol?.name !== 'UntypedFunction';
    if (isNew(node) && node.arguments.some(hasRestType ? isAny : isUnsafe)) rules.add('no-unsafe-argument');
    if (
      ts.isIdentifier(node.expression) &&
      TAKES_METHOD.has(node.expression.text) &&
      isMethod(node.arguments[0])
    )
      rules.add('unbound-method');
    const selector = selectorOf(node);
    if (!selector || !isNew(selector.body)) return;
    const { body, method } = selector;
    const type = checker.getTypeAtLocation(body);
    if (isMethod(body)) rules.add('unbound-method');
    if (type.flags & ts.TypeFlags.Void) rules.add('no-confusing-void-expression');
    if (type.symbol?.name === 'Promise') rules.add('promise-function-async');
    if (isAny(body) && !method.startsWith('verify')) rules.add('no-unsafe-return');
  });
  return rules;
}

/** `calls` is also an answer, which follows `when(…)` or another answer. */
function selectorOf({
  expression,
  arguments: args,
}: ts.CallExpression): { method: string; body: ts.Node } | undefined {
  if (!ts.isPropertyAccessExpression(expression) || !TAKES_SELECTOR.test(expression.name.text))
    return undefined;
  const owner = expression.expression;
  const isAnswer = ts.isCallExpression(owner) && ts.isPropertyAccessExpression(owner.expression);
  const body = args.find(ts.isArrowFunction)?.body;
  return body && !isAnswer ? { method: expression.name.text, body } : undefined;
}
