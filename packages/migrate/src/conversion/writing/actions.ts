import { ts } from 'ts-morph';
import type { Action, Answer, Arrange, Count, StartOver, Verify } from '../model.ts';
import type { Draft } from './draft.ts';
import {
  memberAccess,
  optionalSelector,
  parameterOf,
  selectableName,
  selector,
  type Subject,
} from './selectors.ts';

const METHODS = { clear: 'clearCalls', reset: 'reset', restore: 'restore' } as const;

/** The expressions that do what the action says, in order. */
export function writeAction(out: Draft, subject: Subject, action: Action): string[] {
  switch (action.kind) {
    case 'arrange':
      return [arrangement(out, subject, action)];
    case 'verify':
      return [verification(out, subject, action)];
    case 'inspect': {
      const selected = (subject.hasTypedCalls ? optionalSelector : selector)(out, subject, action.args);
      return [action.write(`${subject.mock}calls(${String(selected)})`, out)];
    }
    case 'instance':
      return [subject.double];
    case 'nothing':
      return [];
    default:
      return startingOver(out, subject, action);
  }
}

export function countOf(action: Action): number {
  if (action.kind === 'nothing') return 0;
  return 'members' in action || 'nested' in action
    ? (action.members?.length ?? 1) + (action.nested?.length ?? 0)
    : 1;
}

function arrangement(out: Draft, subject: Subject, { args, answers, rank }: Arrange): string {
  const limit =
    rank === 'once' || rank === 'queued' ? `${breakBefore(out, answers.at(-1), false)}.${rank}()` : '';
  const chain = answers
    .map(answer =>
      answer.name === 'ignores' && subject.mayBeAsync
        ? { ...answer, name: 'returns', args: () => 'undefined' }
        : answer,
    )
    .map(answer => `${breakBefore(out, answer, true)}.${answer.name}(${answer.args?.(out) ?? ''})`);
  // Only a function for a selector lets `when` be told the type of the answer.
  const [when, selected] = subject.loose.has('answers')
    ? ['when<unknown>', [selector(out, { ...subject, name: undefined }, args)]]
    : ['when', optionalSelector(out, subject, args)];
  const text = `${subject.mock}${when}(${framed(out, subject, selected)})${chain.join('')}${limit}`;
  return rank === 'default' ? `${subject.mock}byDefault(() => ${text})` : text;
}

function breakBefore(out: Draft, answer: Answer | undefined, withComments: boolean): string {
  const callee = answer?.from?.expression;
  if (!callee || !ts.isPropertyAccessExpression(callee)) return '';
  const [start, end] = [callee.expression.end, callee.name.pos - 1];
  const gap = /\r?\n[ \t]*$/.exec(callee.getSourceFile().text.slice(start, end))?.[0];
  return gap === undefined ? '' : withComments ? out.slice(start, end) : gap;
}

function verification(
  out: Draft,
  subject: Subject,
  { args, count, onlyIfCalled, isOnly, because }: Verify,
): string {
  // A call with more arguments than the types allow must not slip past `times.never`.
  const checked = count === 0 ? { ...subject, isMethod: false } : subject;
  const selected = (): string => selector(out, checked, args);
  const reason = because ? [out.text(because)] : [];
  if (typeof count === 'object')
    return `${subject.mock}verifyNth(${[count.nth(out), selected(), ...reason].join(', ')})`;
  const first = optionalSelector(out, checked, args);
  const times = isOnly ? `${out.name('times')}.only` : countText(out, count, first.length === 0);
  const isDefault = count === 'some' && !isOnly && !because;
  const parts = [...first, ...(isDefault ? [] : [times]), ...reason];
  const text = `${subject.mock}verify(${framed(out, subject, parts)})`;
  return onlyIfCalled ? `if (${subject.mock}calls(${selected()}).length > 0) ${text}` : text;
}

/** The arguments on lines of their own, if the old selected call was. */
function framed(out: Draft, { frame }: Subject, parts: readonly string[]): string {
  const [old] = frame?.arguments ?? [];
  const gap = old && /\r?\n[ \t]*$/.exec(old.getFullText().slice(0, old.getLeadingTriviaWidth()))?.[0];
  if (!frame || !old || gap === undefined || parts.length === 0) return parts.join(', ');
  return out.slice(old.pos, old.getStart()) + parts.join(`,${gap}`) + out.slice(old.end, frame.end - 1);
}

/** `verify(2)` would not say what the number is. */
function countText(out: Draft, count: Count, standsAlone: boolean): string {
  if (count === 'some') return `${out.name('times')}.atLeast(1)`;
  if (typeof count === 'function') return count(out);
  if (count > 1) return standsAlone ? `${out.name('times')}.exactly(${count})` : String(count);
  return `${out.name('times')}.${count === 0 ? 'never' : 'once'}`;
}

function startingOver(out: Draft, subject: Subject, { kind, members, nested = [] }: StartOver): string[] {
  const { mock, double } = subject;
  const parameter = parameterOf(out, subject);
  const method = METHODS[kind];
  // The declared type of a property may lack what the mock in it has.
  const step = (owner: string, name: string, index: number): string =>
    subject.loose.has('arguments') && index > 0
      ? `Reflect.get(${owner}, ${out.quote(name)})`
      : owner + memberAccess(out, name);
  const one = (name: string | undefined, member: string): string =>
    name === undefined || subject.isProperty || subject.loose.has('selector')
      ? out.arrow(parameter, member)
      : out.quote(name);
  // The members of a deep mock are paths.
  const named = (name: string): string =>
    subject.isDeep && name.includes('.')
      ? out.quote(name)
      : one(selectableName(name, undefined), parameter + memberAccess(out, name));
  const own = members?.map(name => `${mock}${method}(${named(name)})`) ?? [
    `${mock}${method}(${subject.isOneOfMany && kind !== 'restore' ? one(subject.name, subject.member(parameter)) : ''})`,
  ];
  return [...own, ...nested.map(path => `${out.name('mockOf')}(${path.reduce(step, double)}).${method}()`)];
}
