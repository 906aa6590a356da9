import { differences, isSameMember, matches } from './matching.ts';
import type { Arrange, Check, MockName, Pattern, Use } from './program.ts';
import { MOST_LISTED, numbered, showPattern, showRange, showTimes, showUse } from './text.ts';

const subject = (pattern: Pattern) => `${pattern.kind === 'read' ? 'a read of ' : ''}${showPattern(pattern)}`;
const reason = ({ because }: Check) => (because ? [`Because: ${because}`] : []);
const withMock = (use: Use) => `${use.mock}.${showUse(use)}`;

export const notArranged = (use: Use) => `${withMock(use)} was called, but nothing is arranged for it.`;
export const neverUsed = (pattern: Pattern) => `${showPattern(pattern)} was arranged, but never used.`;

export function wrongCount(check: Check, [min, max]: [number, number], history: Use[]) {
  const { pattern } = check;
  const happened = history.filter(use => matches(pattern, use)).length;
  const ofMember = history.filter(use => isSameMember(pattern, use));
  const mark = happened < ofMember.length ? ['matches'] : [];

  function withNotes(use: Use) {
    const found = differences(pattern, use.args);
    const notes = found.length === 0 ? mark : happened < min ? found : [];
    return [showUse(use), ...notes].join('\n       ');
  }

  return [
    `Expected ${subject(pattern)} ${showRange(min, max)}, but it happened ${showTimes(happened)}.`,
    ...reason(check),
    '',
    ...listing(pattern, history, withNotes),
  ];
}

export function notTheOnly(check: Check, history: Use[]) {
  const { pattern } = check;
  const others = history.filter(use => isSameMember(pattern, use)).length - 1;
  return [
    `Expected ${subject(pattern)} to be the only ${pattern.kind} of ${pattern.member}, but there ${others === 1 ? 'was 1 other' : `were ${others} others`}.`,
    ...reason(check),
    '',
    ...listing(pattern, history, use => showUse(use) + (matches(pattern, use) ? '\n       matches' : '')),
  ];
}

export function wrongNth(n: number, pattern: Pattern, history: Use[]) {
  const { kind, member } = pattern;
  const ofMember = history.filter(use => isSameMember(pattern, use));
  const nth = ofMember.at(n > 0 ? n - 1 : n);
  const place = n > 0 ? `${kind} ${n}` : n === -1 ? `the last ${kind}` : `${kind} ${-n} from the end`;
  const others =
    ['there were none', 'there was only 1'][ofMember.length] ?? `there were only ${ofMember.length}`;
  return [
    `Expected ${place} of ${member} to be ${subject(pattern)}, but ${nth ? 'it was another' : others}.`,
    '',
    ...listing(pattern, history, use =>
      [showUse(use), ...(use === nth ? differences(pattern, use.args) : [])].join('\n       '),
    ),
  ];
}

/** The member's uses, or else all that happened on its mock. */
function listing(pattern: Pattern, history: Use[], show: (use: Use) => string) {
  const ofMember = history.filter(use => isSameMember(pattern, use));
  const title = `${{ call: 'Calls to', write: 'Writes to', read: 'Reads of' }[pattern.kind]} ${pattern.member}`;
  if (ofMember.length > 0) return [`${title}:`, ...numbered(ofMember.map(show))];
  const ofMock = history.filter(({ mock, kind }) => mock === pattern.mock && kind !== 'read');
  const none = `There were no ${title.toLowerCase()}.`;
  return [
    ofMock.length > 0 ? `${none} What happened on ${pattern.mock}:` : none,
    ...numbered(ofMock.map(showUse)),
  ];
}

export function wrongOrder(check: Check, previous: Pattern, needed: number, found: number, order: Use[]) {
  const count = needed > 1 ? ` ${needed} times` : '';
  return [
    `Expected ${subject(check.pattern)}${count} after ${subject(previous)}, but it happened ${showTimes(found)} after that.`,
    ...reason(check),
    '',
    'The order was:',
    ...numbered(order.map(withMock)),
  ];
}

export function otherCalls(mock: MockName, uses: Use[]) {
  return [
    `Expected no other calls on ${mock}, but ${uses.length} ${uses.length === 1 ? 'was' : 'were'} not verified:`,
    ...numbered(uses.map(showUse)),
  ];
}

export function notAllAsArranged(mock: MockName, problems: string[]) {
  return [
    `Expected every arrangement of ${mock} to be used, and no unexpected call, but:`,
    ...numbered(problems),
  ];
}

export function unexpectedCall(use: Use, arranged: (Arrange & { uses: number })[]) {
  const listed = arranged.slice(-MOST_LISTED).flatMap(({ pattern, limit, uses }) => {
    const note = uses === limit ? `used up, by times(${limit})` : differences(pattern, use.args)[0];
    return [`  ${showPattern(pattern)}`, `    ${note}`];
  });
  return [
    notArranged(use),
    '',
    ...(listed.length > 0 ? ['Arranged:', ...listed, ''] : []),
    "This mock was made with unarranged: 'throw'. To allow the call, arrange it with when(...).",
  ];
}
