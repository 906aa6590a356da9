import type { Choices, Finding } from '../conversion/result.ts';
import { realPath, shownFrom } from '../files/paths.ts';
import { importGraphOf } from '../project/import-graph.ts';
import { createResolver } from '../project/resolver.ts';
import type { RunReport } from '../report/report.ts';
import type { Progress } from '../report/terminal.ts';
import type { Difference } from '../running/differences.ts';
import { CHANGES_A_RESULT, prove, type Proof } from '../running/prove.ts';
import { countOf } from '../running/results.ts';
import type { TestCommand } from '../running/run-tests.ts';
import { refuseFaultySetUp, requireSetUp } from '../running/set-up-check.ts';
import { testFilesOf } from '../running/test-files.ts';
import { Trials, type Candidate } from '../running/trials.ts';
import { replacementOf } from './edits.ts';
import type { Inputs } from './inputs.ts';
import type { Proposal, Propose } from './proposals.ts';

/** What `--run` is given. */
export interface Proving {
  readonly tests: TestCommand;
  readonly inputs: Inputs;
  readonly importFrom: string | undefined;
  readonly propose: Propose;
  readonly progress: Progress;
}

type Tried = Candidate & { readonly proposal: Proposal };

const MOST_CHARACTERS = 200;

/** The proposal that keeps every result of the project's tests. With nothing to change, they are not run. */
export async function proven({
  tests,
  inputs: { originals, configs },
  importFrom,
  propose,
  progress,
}: Proving): Promise<{ proposal: Proposal; run?: RunReport }> {
  const boldest = candidateOf(await propose({ isPlain: () => true, left: new Map() }));
  if (boldest.texts.size === 0) return { proposal: boldest.proposal };
  const { setUp } = boldest.proposal;
  requireSetUp(tests, setUp, importFrom);

  const takesNothingBack = ({ isPlain, left }: Choices): boolean =>
    left.size === 0 &&
    boldest.choices.every(({ kind, id, places }) => kind !== 'check' || isPlain(id, places[0]!.file));
  const texts = new Map([...originals].map(([file, { text }]) => [file, text]));
  const proof = await prove(
    {
      files: testFilesOf(texts, importGraphOf(texts, configs, createResolver(configs)).dependentsOf),
      convert: async choices => (takesNothingBack(choices) ? boldest : candidateOf(await propose(choices))),
      screen: differences => refuseFaultySetUp(differences, setUp),
    },
    new Trials(tests, progress),
  );

  const { proposal } = proof.candidate;
  const conversions = proposal.conversions.map(conversion => ({
    ...conversion,
    findings: conversion.findings.map(finding => withTests(finding, proof, tests.cwd)),
  }));
  // The tests ran, so they are set up.
  return { proposal: { ...proposal, conversions, setUp: [] }, run: reportOf(proof, tests) };
}

function candidateOf(proposal: Proposal): Tried {
  const edits = [...proposal.edits.values()];
  return {
    proposal,
    texts: new Map(edits.map(({ path, text }) => [path, text])),
    replacements: edits.map(replacementOf),
    choices: proposal.conversions.flatMap(({ choices }) => choices),
  };
}

function withTests(finding: Finding, { takenBack }: Proof<Tried>, cwd: string): Finding {
  if (finding.reason !== CHANGES_A_RESULT.reason) return finding;
  const differences = [...takenBack]
    .filter(
      ([{ kind, places }]) =>
        kind === 'mocks' && places[0]!.file === finding.file && places[0]!.first === finding.line,
    )
    .flatMap(([, caused]) => caused);
  return { ...finding, tests: [...new Set(differences)].map(each => describe(each, cwd)) };
}

function describe(difference: Difference, cwd: string): string {
  const { kind, before, after, failure, failedIn } = difference;
  if (kind === 'file') return `${nameOf(difference, cwd)}: other tests ran`;
  const [message] = kind === 'test' && failedIn === 'after' ? (/^ *\w.*/m.exec(failure) ?? []) : [];
  const error = message ? ` with: ${message.trim().slice(0, MOST_CHARACTERS)}` : '';
  return `${nameOf(difference, cwd)}: ${before}, then ${after}${error}`;
}

function nameOf({ file, name }: Difference, cwd: string): string {
  return [file && shownFrom(cwd, realPath(file)), name].filter(Boolean).join(' > ') || 'the test command';
}

function reportOf(proof: Proof<Tried>, { line, cwd }: TestCommand): RunReport {
  const { first, runs, takenBack, unsteady, notRun, isCoarse } = proof;
  const ids = new Set([...takenBack.keys()].map(({ id }) => id));
  return {
    command: line,
    runs,
    comparedBy: first.tests.size > 0 ? 'test' : 'exit code',
    passed: countOf(first, 'passed'),
    failed: countOf(first, 'failed'),
    skipped: countOf(first, 'skipped'),
    exactChecks: [...takenBack.keys()].filter(({ partOf }) => partOf !== undefined && !ids.has(partOf))
      .length,
    flaky: unsteady.map(each => nameOf(each, cwd)),
    notRun: notRun.map(file => shownFrom(cwd, file)),
    isCoarse,
  };
}
