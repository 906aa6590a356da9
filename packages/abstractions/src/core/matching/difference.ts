import { format, formatAccess } from '../values/format.ts';

/** A place at which two values differ. */
export interface Difference {
  /** The keys that lead there, innermost first. */
  readonly path: PropertyKey[];
  readonly expected: unknown;
  readonly actual: unknown;
  /** What decided, where the values alone do not tell. */
  readonly cause?: Cause | undefined;
}

export type Cause =
  | { readonly by: 'identity'; readonly reason: IdentityReason }
  | { readonly by: 'equality'; readonly className: string }
  | { readonly by: 'class' };

export type IdentityReason = keyof typeof BY_IDENTITY;

const BY_IDENTITY = {
  function: 'it is a function, so it is compared by identity',
  opaque: 'it cannot be looked into, so it is compared by identity',
  double: 'it is a double, so it is compared by identity',
  foreignMock: 'it answers to any name, as mocks do, so it is compared by identity',
  blankProxy: 'it is a proxy that shows nothing, so it is compared by identity',
  privateState: 'it has private state, so it is compared by identity; see arg.like and addEquality',
  noVisibleState: 'it has no visible state, so it is compared by identity; see arg.like and addEquality',
} as const;

const WIDTH = 100;

/** `what` names the value, such as `argument 1`. */
export function explainDifference(what: string, difference: Difference): string {
  const path = formatPath(difference);
  return `${what}${path === '' ? '' : `, at ${path}`}: ${contrast(difference)}`;
}

export function formatPath({ path }: Difference): string {
  const steps = path.toReversed().map(formatAccess);
  const shown = steps.length > 12 ? [...steps.slice(0, 4), ' … ', ...steps.slice(-4)] : steps;
  return shown.join('').replace(/^\./, '');
}

function contrast({ expected, actual, cause }: Omit<Difference, 'path'>): string {
  if (typeof expected === 'string' && typeof actual === 'string') {
    let common = 0;
    while (common < expected.length && expected[common] === actual[common]) common++;
    if (common >= WIDTH) {
      const from = common - 20;
      return `from character ${from + 1}, ${contrast({ expected: expected.slice(from), actual: actual.slice(from) })}`;
    }
  }
  const wanted = format(expected, WIDTH);
  const found = format(actual, WIDTH);
  const needsCause = wanted === found || cause?.by === 'equality';
  return `expected ${wanted}, got ${found}${needsCause ? ` (${explainCause(expected, cause)})` : ''}`;
}

function explainCause(expected: unknown, cause: Cause | undefined): string {
  switch (cause?.by) {
    case 'equality':
      return `by the equality that was added for ${cause.className}`;
    case 'class':
      return 'of another class with the same name';
    case 'identity':
      return `another one: ${BY_IDENTITY[cause.reason]}`;
    default:
      return typeof expected === 'symbol'
        ? 'another one: a symbol is compared by identity'
        : 'they differ past what is shown';
  }
}
