import * as today from '@semantic-mocking/abstractions';
import { afterAll, describe, expect, test } from 'vitest';
import { engines } from './engines.ts';
import { closeWindows, SAMPLES, type Sample } from './real-samples.ts';
import { coreAt, type Library } from './released-sources.ts';

type Verdict = 'matches' | 'differs' | 'is refused' | 'throws';

interface Scenario {
  /** What the selector has for the argument; `undefined` if the sample has no such part. */
  expected(sample: Sample, library: Library, passed: unknown): unknown;
  readonly right: Verdict;
  readonly changes?: 'before the call' | 'after the call';
}

const likeIts = (part: 'stays' | 'before' | 'after', right: Verdict): Scenario => ({
  expected: (sample, { arg }) => sample[part] && arg.like(sample[part]),
  changes: 'after the call',
  right,
});

const SCENARIOS = {
  itself: { expected: (_, __, passed) => passed, changes: 'before the call', right: 'matches' },
  twin: { expected: sample => sample.make(1), right: 'matches' },
  other: { expected: sample => sample.make(2), right: 'differs' },
  stays: likeIts('stays', 'matches'),
  before: likeIts('before', 'matches'),
  after: likeIts('after', 'differs'),
  containing: {
    expected: ({ stays = {} }) => {
      const [first] = Object.entries(stays).filter(([, value]) => typeof value !== 'object');
      return first && expect.objectContaining(Object.fromEntries([first]));
    },
    changes: 'after the call',
    right: 'matches',
  },
} satisfies Record<string, Scenario>;

/** Samples and scenarios are lists between commas. Each combination has the verdict. */
type Entry = [samples: string, scenarios: string, verdict: Verdict];

/** Where today's verdict is not the scenario's right one, by reason. */
const LIMITS: Record<string, Entry[]> = {
  'What cannot be seen to be equal compares by identity.': [
    ['Request, Request with a body, Response, Response with a body, AbortSignal, File', 'twin', 'differs'],
    ['ReadableStream, PassThrough, IncomingMessage, ChildProcess, Timeout', 'twin', 'differs'],
    ['#private entity, getter over a changed one, jsdom element, happy-dom element', 'twin', 'differs'],
  ],
  'Each record holds a list with an owner of its own, which compares by identity.': [
    ['Immutable Record', 'twin', 'differs'],
  ],
  'A getter that was not run uses hidden state and a part that has changed.': [
    ['getter over a changed one', 'before, after', 'is refused'],
  ],
};

const CHANGED_BUILT_INS = 'Request, Request with a body, Response with a body, URL, jsdom URL, happy-dom URL';
const CHANGED_MODELS = 'mongoose document, mongoose nested path, MobX computed';
const SHOWN_BY_GETTERS =
  'URLSearchParams, AbortSignal, ReadableStream, CustomEvent, jsdom event, happy-dom event, Map, PassThrough, IncomingMessage, #private entity, getter over a changed one, MobX store, MobX object, BehaviorSubject';

/** Where a release gave another verdict than today's, by reason. */
const DIFFERENCES: Record<string, Record<string, Entry[]>> = {
  b2d1b5f: {
    'Its selectors could not take a revoked proxy.': [['Immer draft', 'itself', 'throws']],
    'It read every getter when it verified, and so saw the change.': [
      [`${CHANGED_BUILT_INS}, ${CHANGED_MODELS}, ${SHOWN_BY_GETTERS}`, 'before', 'differs'],
      [`${CHANGED_BUILT_INS}, ${CHANGED_MODELS}, ${SHOWN_BY_GETTERS}`, 'after', 'matches'],
    ],
    'It had no equality for these classes.': [
      ['CustomEvent, happy-dom event, Temporal date, AWS command', 'twin', 'differs'],
      ['jsdom event', 'other', 'matches'],
    ],
    "It compared the insides of happy-dom's nodes, though a node equals only itself in jsdom and in browsers.":
      [['happy-dom element', 'twin', 'matches']],
    "It walked undici's insides, and gave two verdicts for one comparison.": [['Response', 'twin', 'throws']],
    "It handed a revoked proxy to the runner's matcher.": [['Immer draft', 'containing', 'throws']],
  },
  '7f5d717': {
    'Its selectors could not take a revoked proxy.': [['Immer draft', 'itself', 'throws']],
    'It lost every getter of an object once any part had changed.': [
      [`${CHANGED_BUILT_INS}, ${CHANGED_MODELS}`, 'stays, before, after', 'is refused'],
      [`${CHANGED_BUILT_INS}, mongoose document, mongoose nested path`, 'containing', 'is refused'],
      ['URLSearchParams, AbortSignal, ReadableStream', 'before, after', 'is refused'],
      ['ArrayBuffer, large Buffer, #private entity', 'stays, containing', 'is refused'],
    ],
    'It threw while it recorded a detached buffer.': [
      ['Response with a body, transferred bytes', 'itself', 'throws'],
    ],
    'It walked insides that change when they are read, and gave two verdicts for one comparison.': [
      ['Response, mongoose document, mongoose nested path', 'twin', 'throws'],
    ],
  },
};

function verdictsIn(reasons: Record<string, Entry[]>): Record<string, Verdict> {
  const entries = Object.values(reasons).flat();
  return Object.fromEntries(
    entries.flatMap(([samples, scenarios, verdict]) =>
      samples.split(', ').flatMap(name => scenarios.split(', ').map(what => [`${name}: ${what}`, verdict])),
    ),
  );
}

async function verdictOf(library: Library, sample: Sample, scenario: Scenario): Promise<Verdict | undefined> {
  const passed = sample.make(1);
  const expected = scenario.expected(sample, library, passed);
  if (expected === undefined) return undefined;
  const send = library.mockFunction({ adapter: engines[0]!.adapter });
  if (scenario.changes === 'before the call') await sample.change?.(passed);
  if (errorOf(() => send.instance(passed))) return 'throws';
  if (scenario.changes === 'after the call') await sample.change?.(passed);

  // One of the two fails, and so prints the value.
  const [once, never] = [1, 0].map(count => errorOf(() => send.verify(f => f(expected), count)));
  if (!once && never === 'VerificationError') return 'matches';
  if (!never && once === 'VerificationError') return 'differs';
  return once === 'MockUsageError' && never === 'MockUsageError' ? 'is refused' : 'throws';
}

function errorOf(action: () => unknown): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    return (error as Error).name;
  }
}

async function verdictsOf(library: Library): Promise<Record<string, Verdict>> {
  const verdicts: Record<string, Verdict> = {};
  for (const [name, sample] of Object.entries(SAMPLES)) {
    for (const [what, scenario] of Object.entries(SCENARIOS)) {
      const verdict = await verdictOf(library, sample, scenario);
      if (verdict) verdicts[`${name}: ${what}`] = verdict;
    }
  }
  return verdicts;
}

function isRight(key: string, verdict: Verdict): boolean {
  return SCENARIOS[key.split(': ')[1] as keyof typeof SCENARIOS].right === verdict;
}

function only(verdicts: Record<string, Verdict>, keeps: (key: string, verdict: Verdict) => boolean) {
  return Object.fromEntries(Object.entries(verdicts).filter(([key, verdict]) => keeps(key, verdict)));
}

afterAll(closeWindows);
const todays = await verdictsOf(today);

test('each verdict is the right one, but for the stated limits', () => {
  expect(only(todays, (key, verdict) => !isRight(key, verdict))).toEqual(verdictsIn(LIMITS));
});

for (const [commit, reasons] of Object.entries(DIFFERENCES)) {
  const differing = only(await verdictsOf(await coreAt(commit)), (key, verdict) => verdict !== todays[key]);

  describe(commit, () => {
    test('each verdict that differs from it has its reason', () => {
      expect(differing).toEqual(verdictsIn(reasons));
    });

    test('none of them was right', () => {
      const { 'happy-dom element: twin': _, ...wereRight } = only(differing, isRight);
      expect(wereRight).toEqual({});
    });
  });
}
