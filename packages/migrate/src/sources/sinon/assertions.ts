import { ts } from 'ts-morph';
import type { Context } from '../../conversion/context.ts';
import type { Use } from '../../conversion/model.ts';
import { isDiscarded, linksAfter, unwrap, withWrappers, type Link } from '../../conversion/syntax.ts';
import { emptyAssertion, NO_CHECK, unsupported } from '../pieces.ts';
import { readArguments } from './arguments.ts';
import { isCheck, ordering, placeFrom, verifying, type Check, type Spy } from './checks.ts';

export const CALLS: ReadonlyMap<string, number> = new Map([
  ['firstCall', 0],
  ['secondCall', 1],
  ['thirdCall', 2],
  ['lastCall', -1],
]);
const FILLERS = /^(to|be|been|is|that|which|and|has|have|with|at|of|same|but|does|still|also)$/;
const PROPERTIES = /^(called|calledOnce|calledTwice|calledThrice)$/;

/** The spy under an expression that may pick some of its calls. */
export function baseOf(expression: ts.Expression): ts.Expression {
  const node = unwrap(expression);
  const access = ts.isCallExpression(node) ? node.expression : node;
  const picks =
    ts.isPropertyAccessExpression(access) &&
    (access === node ? CALLS.has(access.name.text) : /^(withArgs|getCall)$/.test(access.name.text));
  return picks ? baseOf(access.expression) : expression;
}

export function spyAt(context: Context, expression: ts.Expression): Spy {
  const subject = baseOf(expression);
  const links =
    subject === expression ? [] : linksAfter(subject).filter(({ node }) => node.end <= expression.end);
  if (links.length > 1) throw unsupported(expression, 'One of the calls that withArgs picks');
  const [link] = links;
  if (link?.name === 'withArgs')
    return { subject, only: readArguments(context, link.name, link.call!.arguments) };
  return { subject, nth: link && placeFrom(link.call?.arguments[0] ?? CALLS.get(link.name)!) };
}

/** `sinon.assert.…(spy, …)`. */
export function readSinonAssertion(context: Context, name: string, node: ts.CallExpression): Use {
  const [first, ...args] = node.arguments;
  if (name === 'callOrder')
    return ordering(
      name,
      node.arguments.map(each => spyAt(context, each)),
      node,
    );
  return verifying(context, spyAt(context, first!), { name, args, isNegated: false, node });
}

/** The words after chai's `expect(spy)` or `spy.should`, if sinon-chai's are among them. */
export function chaiWords(start: ts.Expression): Link[] | undefined {
  const links = linksAfter(start);
  return links.some(({ name }) => (isCheck(name) && name !== 'always') || name === 'callCount')
    ? links
    : undefined;
}

export function readChaiAssertion(context: Context, subject: ts.Expression, links: readonly Link[]): Use {
  const node = links.at(-1)!.node;
  const spy = spyAt(context, subject);
  let isNegated = false;
  const uses: Use[] = [];
  for (const { name, call } of links) {
    if (name === 'not') isNegated = true;
    else if (FILLERS.test(name) && !call) continue;
    else if (name === 'notCalled' || (!call && !PROPERTIES.test(name) && isCheck(name))) {
      if (links.filter(link => isCheck(link.name)).length > 1) throw unsupported(node, name);
      const steps: Use['steps'] = [
        { subject: spy.subject, level: 'function', action: { kind: 'inspect', write: NO_CHECK } },
      ];
      if (name === 'notCalled') throw unsupported(node, 'notCalled, which sinon-chai does not have,');
      return { node, steps, checksNothing: emptyAssertion(node, `${name} is not called`) };
    } else if (/^called(Before|After)$/.test(name) && call?.arguments[0] && !isNegated)
      uses.push(ordering(name, [spy, spyAt(context, call.arguments[0])], node));
    else if (PROPERTIES.test(name) && call) throw unsupported(node, `${name}()`);
    else uses.push(verifying(context, spy, { name, args: call?.arguments ?? [], isNegated, node }));
  }
  if (uses.length === 1) return uses[0]!;
  if (uses.some(({ inOrder }) => inOrder))
    throw unsupported(node, 'An order that is chained to other assertions');
  return { node, steps: uses.flatMap(({ steps }) => steps) };
}

/** The assertion that a truth value is handed to, if it asks for nothing but `true` or `false`. */
export function assertionAround(value: ts.Expression): Pick<Check, 'node' | 'isNegated'> | undefined {
  const outer = withWrappers(value);
  const { parent } = outer;
  if (ts.isPrefixUnaryExpression(parent) && parent.operator === ts.SyntaxKind.ExclamationToken) {
    const around = assertionAround(parent);
    return around && { ...around, isNegated: !around.isNegated };
  }
  const found = assertionOn(value);
  if (!found) return undefined;
  const { node, words } = found;
  const isTrue =
    /^(\.true|\.ok|\.(eq|equal|toBe|toEqual)\(true\)|\.toBe(True|Truthy)\(\)|assert(\.ok|\.isTrue|\.isOk)?\(\)|assert\.(strictEqual|equal)\(true\))$/.test(
      words,
    );
  const isFalse =
    /^(\.false|\.not\.(ok|true)|\.(eq|equal|toBe|toEqual)\(false\)|\.toBe(False|Falsy)\(\)|assert\.(isFalse|isNotOk|notOk)\(\)|assert\.(strictEqual|equal)\(false\))$/.test(
      words,
    );
  return isTrue || isFalse ? { node, isNegated: isFalse } : undefined;
}

/** The assertion that a number is handed to, if it asks for nothing but one that is written out. */
export function countAssertedOf(value: ts.Expression): { node: ts.Expression; count: number } | undefined {
  const found = assertionOn(value);
  const [, count] =
    /^(?:\.(?:eq|equals?|toBe|toEqual)|assert\.(?:strictEqual|equal))\((\d+)\)$/.exec(found?.words ?? '') ??
    [];
  return found && count !== undefined ? { node: found.node, count: Number(count) } : undefined;
}

/** The statement's call that a value is the first argument of, and what it says without that value and fillers. */
function assertionOn(value: ts.Expression): { node: ts.Expression; words: string } | undefined {
  const outer = withWrappers(value);
  const { parent } = outer;
  if (!ts.isCallExpression(parent) || parent.arguments[0] !== outer) return undefined;
  const callee = parent.expression.getText();
  const node = callee === 'expect' ? (linksAfter(parent).at(-1)?.node ?? parent) : parent;
  const isCounted = /\b(expect\.(assertions|hasAssertions)|plan)\(/.test(value.getSourceFile().text);
  if (!isDiscarded(node) || isCounted) return undefined;
  const rest = parent.arguments.slice(1).map(each => each.getText());
  if (callee !== 'expect') return { node, words: `${callee}(${rest.join()})` };
  const chain = node.getText().slice(parent.getWidth());
  return rest.length === 0 ? { node, words: chain.replaceAll(/\s|\.(to|be|is)\b/g, '') } : undefined;
}
