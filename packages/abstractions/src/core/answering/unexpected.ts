import { mismatchOf } from '../matching/mismatch.ts';
import { isInForce, isLink, stepOf } from '../model/arrangement.ts';
import type { Channel } from '../model/double.ts';
import { UnexpectedCallError } from '../runtime/errors.ts';
import { formatPattern } from '../selection/pattern.ts';
import type { Access } from './access.ts';

const MAX_LISTED = 10;

export function unexpectedCall({ channel, call }: Access): Error {
  const lines = [`${channel.describe(call.args)} was called, but nothing is arranged for it.`];
  const arranged = describeArrangements(channel, call.args);
  if (arranged.length > 0) lines.push('', 'Arranged:', ...arranged);
  lines.push(
    '',
    "This mock was made with unarranged: 'throw'. To allow the call, arrange it with when(...).",
  );
  return new UnexpectedCallError(lines.join('\n'));
}

export function unexpectedRead({ channel }: Access): Error {
  return new UnexpectedCallError(
    `${channel.member.label} was read, but nothing is arranged for it.\n\n` +
      "This mock was made with unknownMembers: 'throw'. Arrange it with when(...), or give it a value in props, where undefined makes it absent.",
  );
}

function describeArrangements(channel: Channel, args: readonly unknown[]): string[] {
  const arrangedSteps = channel.arrangedSteps.filter(isInForce);
  return arrangedSteps.slice(-MAX_LISTED).flatMap(arranged => {
    const step = stepOf(arranged);
    const isUsedUp = !isLink(arranged) && arranged.arrangement.isSpent;
    const reasons = isUsedUp
      ? [`used up, by times(${arranged.arrangement.limit})`]
      : mismatchOf(step, args).explain().slice(0, 1);
    return [
      `  ${channel.member.double.label}${formatPattern([step], 120)}`,
      ...reasons.map(reason => `    ${reason}`),
    ];
  });
}
