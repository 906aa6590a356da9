import { ts } from 'ts-morph';
import type { Context } from '../../conversion/context.ts';
import { isAll, isCallable, isUntyped } from '../../conversion/flow/types.ts';
import type { Action, Answer, Arguments, Code } from '../../conversion/model.ts';
import { isNullish, linksAfter, unwrap, type Link } from '../../conversion/syntax.ts';
import { answerFrom, fixed, textOf, unsupported } from '../pieces.ts';
import { readArguments } from './arguments.ts';

const BEHAVIOUR =
  /^(withArgs|on(First|Second|Third)?Call|(returns|resolves|rejects|throws|yields|callsArg|callThrough)\w*|callsFake|usingPromise|named|value|get|set|reset(History|Behavior)?|restore)$/;
const PLACES = new Map([
  ['onFirstCall', 0],
  ['onSecondCall', 1],
  ['onThirdCall', 2],
]);

/** In sinon these stay in force under a later answer, where any other is replaced by it. */
export const LINGERING: WeakSet<Answer> = new WeakSet();

export function isBehaviour(name: string): boolean {
  return BEHAVIOUR.test(name);
}

/** The methods of a stub that are called on an expression, one after the other. */
export function behavioursAfter(start: ts.Expression): Link[] {
  const links = linksAfter(start);
  const end = links.findIndex(({ name, call }) => !call || !isBehaviour(name));
  return end < 0 ? links : links.slice(0, end);
}

export function readBehaviours(context: Context, links: readonly Link[]): Action[] {
  const actions: Action[] = [];
  let args: Arguments | undefined;
  let place: number | undefined;
  for (const link of links) {
    const { name, node } = link;
    const call = link.call!;
    const [first] = call.arguments;
    if (name === 'withArgs' && call.arguments.some(ts.isSpreadElement))
      throw unsupported(node, 'withArgs with a spread list');
    if (name === 'callThrough' && place !== undefined) throw unsupported(node, 'callThrough for one call');
    if (name === 'withArgs') [args, place] = [readArguments(context, name, call.arguments), undefined];
    else if (/^on\w*Call$/.test(name)) {
      place = first && ts.isNumericLiteral(first) ? Number(first.text) : PLACES.get(name);
      if (place === undefined) throw unsupported(node, 'onCall with a computed index');
    } else if (/^(reset|resetHistory|restore)$/.test(name) && !args)
      actions.push({ kind: name === 'resetHistory' ? 'clear' : (name as 'reset' | 'restore') });
    else if (name !== 'named')
      actions.push({
        kind: 'arrange',
        args,
        answers: [readAnswer(context, link)],
        ...(place === undefined ? {} : { rank: 'queued', place }),
      });
  }
  return actions.length > 0 ? actions : [{ kind: 'nothing' }];
}

function readAnswer(context: Context, { name, node, call: from }: Link): Answer {
  const call = from!;
  const [first, second] = call.arguments;
  const lingering = (answer: Answer): Answer => (LINGERING.add(answer), answer);
  const atIndex =
    (index: ts.Expression): Code =>
    out =>
      `args[${out.text(index)}]`;
  switch (name) {
    case 'returns':
    case 'resolves':
      if (second) break;
      return first ? answerFrom(name, call) : { name, from, args: fixed('undefined') };
    case 'throws':
    case 'throwsException':
    case 'rejects':
      return {
        name: name === 'rejects' ? name : 'throws',
        from,
        args:
          isFake(call) && first && isAll(context.checker.getTypeAtLocation(first), ts.TypeFlags.StringLike)
            ? out => `new Error(${out.text(first)})`
            : errorFrom(context, call, name === 'rejects'),
      };
    case 'callsFake':
      return answerFrom('calls', call);
    case 'callThrough':
      return { name: 'callsOriginal', from };
    case 'returnsThis':
      return lingering({ name, from });
    case 'returnsArg':
      if (!first) break;
      return lingering({ name: 'calls', from, args: out => `(...args) => ${atIndex(first)(out)}` });
    case 'resolvesArg':
      if (!first) break;
      return lingering({ name: 'calls', from, args: out => `async (...args) => ${atIndex(first)(out)}` });
    case 'yieldsRight':
      return lingering(answerFrom('returnsCallback', call));
    case 'yields':
      return lingering({ ...answerFrom('returnsCallback', call), needsOneCallback: true });
    case 'callsArgOn':
      if (!first || !second) break;
      return lingering({
        name: 'calls',
        from,
        args: out => `(...args) => ${atIndex(first)(out)}.call(${out.text(second)})`,
      });
    case 'callsArg':
    case 'callsArgWith':
      if (!first || !call.arguments.every(each => isSettled(context, each))) break;
      return lingering({
        name: 'calls',
        from,
        args: out =>
          `(...args) => ${atIndex(first)(out)}(${call.arguments
            .slice(1)
            .map(each => out.text(each))
            .join(', ')})`,
      });
  }
  throw unsupported(node, name);
}

/** sinon makes an error of a name, and of nothing. */
function errorFrom(context: Context, call: ts.CallExpression, isRejection: boolean): Code {
  const { checker } = context;
  const [error, message] = call.arguments;
  if (!error) return out => `new Error(${out.quote('Error')})`;
  const type = checker.getTypeAtLocation(error);
  if (isAll(type, ts.TypeFlags.StringLike)) {
    const provided: Code = out =>
      ts.isStringLiteral(error)
        ? out.quote(`Sinon-provided ${error.text}`)
        : `\`Sinon-provided \${${out.text(error)}}\``;
    const text = message ? textOf(message) : isRejection ? fixed('') : provided;
    return out => `Object.assign(new Error(${text(out)}), { name: ${out.text(error)} })`;
  }
  if ((isUntyped(type) && !holdsOnlyNew(context, error)) || (isCallable(type) && !isRejection))
    throw unsupported(error, 'An error that is given as a function or with an unknown type');
  return textOf(error);
}

/** `fake.throws` takes a message, where a stub's takes the error's name. */
function isFake({ expression }: ts.CallExpression): boolean {
  return /\bfake\.\w+$/.test(expression.getText());
}

/** Whether it is the very same value whenever it is evaluated. */
function isSettled({ slots }: Context, node: ts.Expression): boolean {
  const slot = ts.isIdentifier(node) ? slots.readBy(node) : undefined;
  return (
    isNullish(node) ||
    ts.isLiteralExpression(node) ||
    /^(true|false)$/.test(node.getText()) ||
    (!!slot && slots.into(slot).length === 1)
  );
}

function holdsOnlyNew({ slots }: Context, node: ts.Expression): boolean {
  const slot = slots.readBy(node);
  const values = slot ? slots.into(slot).map(({ value }) => value) : [node];
  return values.length > 0 && values.every(value => value && ts.isNewExpression(unwrap(value)));
}
