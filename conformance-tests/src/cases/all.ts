import type { Case } from '../support/case.ts';
import { adapterCases } from './adapters.ts';
import { againstRealCases } from './against-real.ts';
import { answerCases } from './answers.ts';
import { chainCases } from './chains.ts';
import { changedArgumentCases } from './changed-arguments.ts';
import { compiledClassCases } from './compiled-classes.ts';
import { containerCases } from './containers.ts';
import { contractCases } from './contract.ts';
import { doubleCases } from './doubles.ts';
import { engineBoundaryCases } from './engine-boundary.ts';
import { eventCases } from './events.ts';
import { failureCases } from './failures.ts';
import { fallbackCases } from './fallbacks.ts';
import { functionCases } from './functions.ts';
import { futureInstanceCases } from './future-instances.ts';
import { hiddenStateCases } from './hidden-state.ts';
import { kindsOfTestCases } from './kinds-of-test.ts';
import { lightVocabularyCases } from './light-vocabularies.ts';
import { leadingArgumentCases } from './leading-arguments.ts';
import { matcherCases } from './matchers.ts';
import { matchingCases } from './matching.ts';
import { misuseCases } from './misuse.ts';
import { movedSuiteCases } from './moved-suites.ts';
import { namedMemberCases } from './named-members.ts';
import { nameCases } from './names.ts';
import { outsideCallCases } from './outside-calls.ts';
import { patchingCases } from './patching.ts';
import { propertyCases } from './properties.ts';
import { restoringCases } from './restoring.ts';
import { injectedScenarios } from './scenarios/injected.ts';
import { isolatedScenarios } from './scenarios/isolated.ts';
import { scopeCases } from './scopes.ts';
import { singleMemberCases } from './single-members.ts';
import { shorthandAnswerCases } from './shorthand-answers.ts';
import { strictCases } from './strict.ts';
import { subscriptionCases } from './subscriptions.ts';
import { unknownMemberCases } from './unknown-members.ts';
import { unusualTargetCases } from './unusual-targets.ts';
import { typeMatcherCases } from './type-matchers.ts';
import { verificationCases } from './verification.ts';
import { vocabularyCases } from './vocabularies.ts';
import { wordOrderCases } from './word-order.ts';

/** By the letter that starts a rule's name, in the order of the report. */
export const GROUPS: Readonly<Record<string, string>> = {
  C: 'Adapter contract',
  A: 'Adapters',
  B: 'Answers',
  M: 'Matching',
  V: 'Verifying',
  D: 'Doubles',
  E: 'Events',
  F: 'Failures',
  I: 'Isolation',
  S: 'Scenarios',
};

function position({ rule }: Case): number {
  return Object.keys(GROUPS).indexOf(rule.charAt(0)) * 100 + Number(rule.slice(1));
}

export const allCases: readonly Case[] = [
  contractCases,
  adapterCases,
  answerCases,
  shorthandAnswerCases,
  strictCases,
  chainCases,
  fallbackCases,
  propertyCases,
  matchingCases,
  matcherCases,
  typeMatcherCases,
  leadingArgumentCases,
  hiddenStateCases,
  changedArgumentCases,
  verificationCases,
  vocabularyCases,
  wordOrderCases,
  lightVocabularyCases,
  singleMemberCases,
  againstRealCases,
  doubleCases,
  nameCases,
  unknownMemberCases,
  movedSuiteCases,
  containerCases,
  eventCases,
  subscriptionCases,
  failureCases,
  misuseCases,
  patchingCases,
  namedMemberCases,
  unusualTargetCases,
  restoringCases,
  scopeCases,
  kindsOfTestCases,
  outsideCallCases,
  futureInstanceCases,
  functionCases,
  engineBoundaryCases,
  compiledClassCases,
  injectedScenarios,
  isolatedScenarios,
]
  .flat()
  .toSorted((a, b) => position(a) - position(b));
