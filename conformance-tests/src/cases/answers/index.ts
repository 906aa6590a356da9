import type { Case } from '../../support/case.ts';
import { b1LatestWins } from './b1-latest-wins.ts';
import { b2SequencesAndEffects } from './b2-sequences-and-effects.ts';
import { b3UnarrangedCalls } from './b3-unarranged-calls.ts';
import { b4Strict } from './b4-strict.ts';
import { b5Chains } from './b5-chains.ts';
import { b5ChainsOnItself } from './b5-chains-on-itself.ts';
import { b5Fallbacks } from './b5-fallbacks.ts';
import { b6Promises } from './b6-promises.ts';
import { b7Properties } from './b7-properties.ts';
import { b8ReEntrancy } from './b8-re-entrancy.ts';
import { b9Defaults } from './b9-defaults.ts';
import { b10QueuedAnswers } from './b10-queued-answers.ts';

export const answers: Case[] = [
  ...b1LatestWins,
  ...b2SequencesAndEffects,
  ...b3UnarrangedCalls,
  ...b4Strict,
  ...b5Chains,
  ...b5ChainsOnItself,
  ...b5Fallbacks,
  ...b6Promises,
  ...b7Properties,
  ...b8ReEntrancy,
  ...b9Defaults,
  ...b10QueuedAnswers,
];
