import type { ts } from 'ts-morph';
import type { Context } from '../../conversion/context.ts';
import type { Action, Answer, Arguments } from '../../conversion/model.ts';
import { linksAfter, type Link } from '../../conversion/syntax.ts';
import { answerFrom, fixed, unsupported } from '../pieces.ts';
import { calledWithArguments } from './arguments.ts';
import { isVitest } from './names.ts';

const ANSWERS = new Map([
  ['mockReturnValue', 'returns'],
  ['mockResolvedValue', 'resolves'],
  ['mockRejectedValue', 'rejects'],
  ['mockImplementation', 'calls'],
  ['mockReturnThis', 'returnsThis'],
  ['mockThrow', 'throws'],
]);
const STARTING_OVER = new Map([
  ['mockClear', 'clear'],
  ['mockReset', 'reset'],
  ['mockRestore', 'restore'],
] as const);
const OTHERS = ['calledWith', 'mockName', 'withImplementation', 'getMockImplementation', 'getMockName'];

/** Whether a mock function has a method of this name. */
export function isMockMethod(name: string): boolean {
  return (
    ANSWERS.has(name.replace(/Once$/, '')) || STARTING_OVER.has(name as 'mockClear') || OTHERS.includes(name)
  );
}

/** The methods of a mock function that are called on an expression, one after the other. */
export function chainAfter(start: ts.Expression): Link[] {
  const links = linksAfter(start);
  const end = links.findIndex(({ name }) => !isMockMethod(name));
  return end < 0 ? links : links.slice(0, end);
}

/** What the chain does. `Once` answers form a queue, and of the others the last holds. */
export function readChain(context: Context, links: readonly Link[]): Action[] {
  const actions: Action[] = [];
  let [queue, lasting, args]: [Answer[], Answer | undefined, Arguments | undefined] = [
    [],
    undefined,
    undefined,
  ];
  const flush = (): void => {
    // What `calledWith` gives is a mock function of its own, which goes on answering these calls.
    if (args) actions.push({ kind: 'arrange', args, answers: [...queue, lasting ?? { name: 'ignores' }] });
    if (!args && queue.length > 0) actions.push({ kind: 'arrange', answers: queue, rank: 'queued' });
    if (!args && lasting) actions.push({ kind: 'arrange', answers: [lasting] });
    [queue, lasting] = [[], undefined];
  };
  for (const { name, call, node } of links) {
    const kind = STARTING_OVER.get(name as 'mockClear');
    const answer = ANSWERS.get(name.replace(/Once$/, ''));
    if (!call || (args && !answer))
      throw unsupported(node, call ? `${name} after calledWith` : `${name} as a value`);
    if (answer && name.endsWith('Once')) queue.push(readAnswer(answer, call));
    else if (answer) lasting = readAnswer(answer, call);
    else if (name === 'mockName') continue;
    else if (!kind && name !== 'calledWith') throw unsupported(node, name);
    else {
      flush();
      if (kind) actions.push({ kind });
      else args = calledWithArguments(context, call);
    }
  }
  flush();
  return actions.length > 0 ? actions : [{ kind: 'nothing' }];
}

function readAnswer(name: string, call: ts.CallExpression): Answer {
  if (call.arguments.length > 1) throw unsupported(call, 'A second value');
  if (call.arguments.length === 1) return answerFrom(name, call);
  if (name === 'calls' && isVitest(call))
    throw unsupported(call, "mockImplementation without a function, on which Vitest's versions differ,");
  if (name === 'returnsThis') return { name, from: call };
  return name === 'returns' || name === 'calls'
    ? { name: 'ignores', from: call }
    : { name, from: call, args: fixed('undefined') };
}
