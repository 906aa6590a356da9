import { runInThisContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { anyCall, arg, mock, mockFunction, MockUsageError, spyOn, times } from '../../../support/library.ts';
import { samplesFor, type Sample } from './samples.ts';
import { TOOLCHAINS } from './toolchains.ts';

interface Money {
  readonly value: unknown;
  change(): void;
  load?(): unknown;
}

type Effects = { count: number };
type Verdict = Record<string, unknown>;

const samples = samplesFor(Number(process.env.PROPERTY_SEED ?? 1));
const FILE = `var samples = [${samples
  .map(({ source }) => `function (effects, note) { ${source} }`)
  .join(',\n')}];`;

function outcomeOf(question: () => boolean): boolean | 'refused' {
  try {
    return question();
  } catch (error) {
    if (error instanceof MockUsageError) return 'refused';
    throw error;
  }
}

function judgeClass(Type: new (cents: number) => Money, effects: Effects): Verdict {
  const save = mockFunction<(money: Money) => void>();
  const wasSaved = (expected: Money) => outcomeOf(() => save.calls(f => f(expected)).length === 1);
  const money = new Type(1);
  save.instance(money);
  const effectsOfRecording = effects.count;
  const [equalsTwin, equalsOther] = [wasSaved(new Type(1)), wasSaved(new Type(2))];

  const before = new Type(1).value;
  money.change();
  const [was, is] = [before, money.value].map(value => wasSaved(arg.like({ value })));
  const isAsync = 'load' in money && mock(Type).instance.load!() instanceof Promise;
  return {
    effectsOfRecording,
    equalsTwin,
    equalsOther,
    isKeptAsItWas: was === true && is === false,
    is,
    isAsync,
  };
}

function judgeLink(job: { run(): void; step(): void }): Verdict {
  const app = mock<{ job: typeof job }>({ props: { job } });
  app.when(a => a.job.step()).returns();
  app.instance.job.run();
  return { isRefused: outcomeOf(() => (app.verify(a => a.job.step(), times.never), true)) === 'refused' };
}

function judgeAttached(http: { request: (() => void) & { get(url: string): unknown } }): Verdict {
  const spy = spyOn(http);
  http.request.get('/a');
  const outcome = outcomeOf(() => (spy.verify(h => anyCall(h.request), times.never), true));
  spy.restore();
  return { spoilsCount: outcome === 'refused' };
}

function judgePredicate(predicate: (value: object) => boolean): Verdict {
  const send = mockFunction<(value: object) => void>();
  send.instance({});
  return { isRefused: outcomeOf(() => send.calls(f => f(arg.is(predicate))).length > 0) === 'refused' };
}

const JUDGES: Record<Sample['kind'], (subject: never, effects: Effects) => Verdict> = {
  class: judgeClass,
  link: judgeLink,
  attached: judgeAttached,
  predicate: judgePredicate,
};

function verdictsOn(code: string): Verdict[] {
  const makers = runInThisContext(`(function () { ${code}\n return samples; })()`) as Function[];
  return samples.map(({ kind }, index) => {
    const effects = { count: 0 };
    const subject = makers[index]!(effects, () => {
      effects.count++;
    }) as never;
    return JUDGES[kind](subject, effects);
  });
}

describe('generated classes and functions', () => {
  let asWritten: Verdict[] | undefined;

  test('get the right verdicts as they are written', () => {
    for (const [index, verdict] of (asWritten ??= verdictsOn(FILE)).entries())
      expect.soft(verdict, samples[index]!.source).toMatchObject(samples[index]!.verdict);
  });

  test.each(TOOLCHAINS)('get the same verdicts after %s', (_, steps) => {
    asWritten ??= verdictsOn(FILE);
    for (const [index, verdict] of verdictsOn(steps.reduce((code, step) => step(code), FILE)).entries())
      expect.soft(verdict, samples[index]!.source).toEqual(asWritten[index]);
  });
});
