import { ts } from 'ts-morph';
import type { Context } from '../../conversion/context.ts';
import {
  attempt,
  type Action,
  type Answer,
  type Arguments,
  type Code,
  type Count,
  type Step,
  type Use,
} from '../../conversion/model.ts';
import { isAccess, linksAfter, memberName, unwrap, type Link } from '../../conversion/syntax.ts';
import { answerFrom, countFrom, emptyAssertion, fixed, NO_CHECK, unsupported } from '../pieces.ts';
import { wishOf, type Wish } from '../value-kinds.ts';
import { readArguments } from './arguments.ts';

const ANSWERS = new Map([
  ['thenReturn', 'returns'],
  ['thenResolve', 'resolves'],
  ['thenThrow', 'throws'],
  ['thenReject', 'rejects'],
  ['thenCall', 'calls'],
]);
const COUNTS = new Map<string, Count>([
  ['called', 'some'],
  ['never', 0],
  ['once', 1],
  ['twice', 2],
  ['thrice', 3],
]);
const PLACES = new Map([
  ['first', 0],
  ['second', 1],
  ['third', 2],
  ['last', -1],
  ['beforeLast', -2],
]);

/** With an upper bound, `inOrder` wants every one of these calls in place, and so the first. */
const EVERY_CALL: Code = out => `${out.name('times')}.between(1, Number.MAX_SAFE_INTEGER)`;

/** What a call of one of ts-mockito's functions does to a mock. */
export function readUse(context: Context, name: string, call: ts.CallExpression): Use | undefined {
  const [first] = call.arguments;
  if (!first) return undefined;
  if (name === 'instance')
    return { node: call, steps: [{ subject: first, level: 'mock', action: { kind: 'instance' } }] };
  if (name === 'reset' || name === 'resetCalls')
    return {
      node: call,
      steps: call.arguments.map(subject => ({
        subject,
        level: 'mock',
        action: { kind: name === 'reset' ? 'reset' : 'clear' },
      })),
    };
  const read =
    name === 'when'
      ? readWhen
      : name === 'verify'
        ? readVerify
        : name === 'capture'
          ? readCapture
          : undefined;
  const others = linksAfter(call).flatMap(link =>
    link.name.match(/^called(Before|After)$/) ? (link.call?.arguments ?? []) : [],
  );
  return (
    read &&
    attempt(
      () => read(context, call, linksAfter(call)),
      problem => ({
        node: call,
        steps: [first, ...others].map(each => stepOn(each, { kind: 'nothing' })),
        problem,
      }),
    )
  );
}

function stepOn(selected: ts.Expression, action: Action): Step {
  const node = unwrap(selected);
  return ts.isCallExpression(node)
    ? { subject: node.expression, level: 'function', action }
    : { subject: node, level: 'property', action };
}

function argumentsOf(context: Context, selected: ts.Expression, wish: Wish = 'both'): Arguments | undefined {
  const node = unwrap(selected);
  return ts.isCallExpression(node) ? readArguments(context, node, wish) : undefined;
}

function readWhen(context: Context, call: ts.CallExpression, links: Link[]): Use {
  const selected = call.arguments[0]!;
  const answers = links.flatMap(link => readAnswer(link, selected));
  if (links.length === 0 && !ts.isExpressionStatement(call.parent))
    throw unsupported(call, 'A when(…) that is answered elsewhere');
  const action: Action =
    answers.length === 0
      ? { kind: 'nothing' }
      : { kind: 'arrange', args: argumentsOf(context, selected), answers };
  return { node: links.at(-1)?.node ?? call, steps: [{ ...stepOn(selected, action), frame: call }] };
}

function readAnswer({ name: old, call, node }: Link, selected: ts.Expression): Answer[] {
  const name = ANSWERS.get(old);
  if (!name || !call || call.arguments.some(ts.isSpreadElement))
    throw unsupported(node, call && name ? 'A spread list of answers' : old);
  if (call.arguments.length > 1 && (name === 'throws' || name === 'rejects'))
    return call.arguments.map(error => ({ name, args: out => out.text(error) }));
  if (call.arguments.length > 0) return [answerFrom(name, call)];
  if (name === 'resolves') return [{ name, from: call, args: fixed('undefined') }];
  const { subject } = stepOn(selected, { kind: 'nothing' });
  const member = isAccess(subject) ? memberName(subject) : undefined;
  // An empty thenReturn() or thenThrow() adds no answer.
  return name === 'rejects'
    ? [{ name, from: call, args: out => `new Error(${out.quote(`mocked '${member}' rejected`)})` }]
    : [];
}

function readVerify(context: Context, call: ts.CallExpression, [link]: Link[]): Use {
  const selected = call.arguments[0]!;
  const verified = (each: ts.Expression, count: Count): Step =>
    stepOn(each, { kind: 'verify', args: argumentsOf(context, each, wishOf(count)), count });
  if (!link?.call) {
    const node = link?.node ?? call;
    if (!ts.isExpressionStatement(node.parent))
      throw unsupported(call, 'A verify(…) that gets its count elsewhere');
    const steps = [
      stepOn(selected, { kind: 'inspect', args: argumentsOf(context, selected), write: NO_CHECK }),
    ];
    return {
      node,
      steps,
      checksNothing: emptyAssertion(node, link ? `${link.name} is not called` : 'verify(…) has no count'),
    };
  }
  const { name, node } = link;
  const [given] = link.call.arguments;
  if (given && (name === 'calledBefore' || name === 'calledAfter')) {
    const [earlier, later] = name === 'calledBefore' ? [selected, given] : [given, selected];
    return { node, inOrder: true, steps: [verified(earlier, 'some'), verified(later, EVERY_CALL)] };
  }
  const bounded: Code | undefined =
    given && /^at(Least|Most)$/.test(name)
      ? out => `${out.name('times')}.${name}(${out.text(given)})`
      : undefined;
  const count = given && name === 'times' ? countFrom(given) : (bounded ?? COUNTS.get(name));
  if (count === undefined) throw unsupported(node, name);
  if (name === 'atLeast' && given?.getText() === '0') {
    const steps = [
      stepOn(selected, { kind: 'inspect', args: argumentsOf(context, selected), write: NO_CHECK }),
    ];
    return { node, steps, checksNothing: emptyAssertion(node, 'every count is at least 0') };
  }
  const step = verified(selected, name === 'atLeast' && given?.getText() === '1' ? 'some' : count);
  return { node, steps: [{ ...step, frame: call }] };
}

function readCapture(context: Context, call: ts.CallExpression, [link]: Link[]): Use {
  const subject = call.arguments[0]!;
  const inspecting = (write: (calls: string, out: Parameters<Code>[0]) => string): Step[] => [
    { subject, level: 'function', action: { kind: 'inspect', write } },
  ];
  if (link) {
    const pick = pickOf(link);
    return { node: link.node, steps: inspecting((calls, out) => calls + pick(out)) };
  }
  // A captor in a variable becomes the list of calls.
  const slot = context.slots.fedBy(call);
  if (!slot || !ts.isVariableDeclaration(slot) || slot.type || slot.initializer !== call)
    throw unsupported(call, 'A captor that is passed on');
  const alsoReplaced = context.slots.outOf(slot).map(({ at, value }) => {
    const [use] = value ? linksAfter(value) : [];
    if (!use || at.getSourceFile() !== call.getSourceFile())
      throw unsupported(at, 'A captor that is passed on');
    const pick = pickOf(use);
    return { node: use.node, code: (out => at.getText() + pick(out)) as Code };
  });
  return { node: call, steps: inspecting(NO_CHECK), alsoReplaced };
}

function pickOf({ name, call, node }: Link): Code {
  const index = name === 'byCallIndex' ? call?.arguments[0] : undefined;
  const place = PLACES.get(name);
  if (!call || (!index && place === undefined)) throw unsupported(node, name);
  const slice = place === -1 ? '.slice(-1)' : place === -2 ? '.slice(0, -1).slice(-1)' : '';
  return out => `${slice}[${index ? out.text(index) : Math.max(0, place!)}]${out.present}.args`;
}
